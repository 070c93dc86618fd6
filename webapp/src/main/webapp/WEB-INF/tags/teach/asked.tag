<%@ tag description="The variant that an answer was given for, if its task has variants" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="answer" type="java.lang.Long" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="asked" value="${variantViews.asked(answer)}"/>
<c:if test="${not empty asked}">
  <details class="aside">
    <summary>Variant: <c:out value="${asked.values}"/></summary>
    <div class="prose">${asked.taskHtml}</div>
  </details>
</c:if>
