<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:url value="/recipes" var="base"><c:param name="q" value="${words}"/></c:url>
<table><tr>
  <c:forEach items="${columns}" var="each">
    <th>
      <c:if test="${sort ne each.key}"><a href="${base}&amp;sort=${each.key}"><c:out value="${each.label}"/></a></c:if>
      <c:if test="${sort eq each.key}"><c:out value="${each.label}"/></c:if>
    </th>
  </c:forEach>
</tr></table>
