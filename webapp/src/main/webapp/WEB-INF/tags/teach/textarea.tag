<%@ tag description="A comment in the model's form, with what is wrong with it" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="name" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:set var="error" value="${model.typed.errors[name]}"/>
<label class="field"><c:out value="${label}"/>
  <textarea name="${name}" rows="2" maxlength="4000" aria-invalid="${not empty error}"><c:out value="${model.typed.values[name]}"/></textarea>
  <c:if test="${not empty error}"><small class="error"><c:out value="${error}"/></small></c:if>
</label>
