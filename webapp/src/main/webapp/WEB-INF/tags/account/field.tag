<%@ tag description="A labelled input, with its error" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="type" required="true" %>
<%@ attribute name="autocomplete" required="true" %>
<%@ attribute name="value" %>
<%@ attribute name="help" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:set var="error" value="${errors[name]}"/>
<div class="field">
  <label for="field-${name}"><c:out value="${label}"/></label>
  <input id="field-${name}" name="${name}" type="${type == 'email' ? 'text' : type}" autocomplete="${autocomplete}" value="${fn:escapeXml(value)}" required
         <c:if test="${type == 'email'}"> inputmode="email" autocapitalize="none" spellcheck="false"</c:if>
         <c:if test="${not empty error or not empty help}"> aria-describedby="about-${name}"</c:if>
         <c:if test="${not empty error}"> aria-invalid="true" autofocus</c:if>>
  <c:choose>
    <c:when test="${not empty error}"><small id="about-${name}" class="error"><c:out value="${error}"/></small></c:when>
    <c:when test="${not empty help}"><small id="about-${name}"><c:out value="${help}"/></small></c:when>
  </c:choose>
</div>
