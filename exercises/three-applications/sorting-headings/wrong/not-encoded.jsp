<%-- The words are escaped for HTML, but not encoded for an address. Build the link with c:url and c:param. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table><tr>
  <c:forEach items="${columns}" var="column">
    <c:if test="${column.key == sort}"><th>${column.label}</th></c:if>
    <c:if test="${column.key != sort}"><th><a href="/recipes?q=<c:out value="${words}"/>&sort=${column.key}">${column.label}</a></th></c:if>
  </c:forEach>
</tr></table>
