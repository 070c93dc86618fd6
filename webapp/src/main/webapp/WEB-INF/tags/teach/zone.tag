<%@ tag description="The choice of a class's time zone" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="help" required="true" %>
<%@ attribute name="guess" type="java.lang.Boolean" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="error" value="${model.typed.errors.zone}"/>
<label class="field">Time zone
  <select name="zone" aria-invalid="${not empty error}" ${guess ? 'data-guess-zone' : ''}>
    <c:forEach var="zone" items="${model.zones}"><option ${zone == model.typed.values.zone ? 'selected' : ''}>${zone}</option></c:forEach>
  </select>
  <small class="${empty error ? '' : 'error'}"><c:out value="${empty error ? help : error}"/></small>
</label>
