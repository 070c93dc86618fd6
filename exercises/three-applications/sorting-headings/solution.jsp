<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr>
    <c:forEach items="${columns}" var="column">
      <c:url value="/recipes" var="link">
        <c:param name="q" value="${words}"/>
        <c:param name="sort" value="${column.key}"/>
      </c:url>
      <c:choose>
        <c:when test="${column.key == sort}"><th>${column.label}</th></c:when>
        <c:otherwise><th><a href="<c:out value="${link}"/>">${column.label}</a></th></c:otherwise>
      </c:choose>
    </c:forEach>
  </tr>
</table>
