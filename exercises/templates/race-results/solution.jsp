<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr><th>No.</th><th>Runner</th><th>Time</th></tr>
  <c:forEach items="${results}" var="result" varStatus="place">
    <tr>
      <td>${place.count}</td>
      <td><c:out value="${result.runner}"/></td>
      <td>
        <c:choose>
          <c:when test="${empty result.minutes}">did not finish</c:when>
          <c:when test="${result.minutes > 90}">over the limit</c:when>
          <c:otherwise>${result.minutes} min</c:otherwise>
        </c:choose>
      </td>
    </tr>
  </c:forEach>
</table>
