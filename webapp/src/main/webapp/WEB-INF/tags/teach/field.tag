<%@ tag description="A field of the model's form, with its help or what is wrong with it" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="type" %>
<%@ attribute name="help" %>
<%@ attribute name="more" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%-- "more" is further attributes, and is never a user's text. --%>
<c:set var="error" value="${model.typed.errors[name]}"/>
<label class="field"><c:out value="${label}"/>
  <input type="${empty type ? 'text' : type}" name="${fn:escapeXml(name)}" value="${fn:escapeXml(model.typed.values[name])}"
         aria-invalid="${not empty error}" ${more}>
  <c:if test="${not empty error or not empty help}"><small class="${empty error ? '' : 'error'}"><c:out value="${empty error ? help : error}"/></small></c:if>
</label>
