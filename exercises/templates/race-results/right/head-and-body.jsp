<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <thead><tr><th>No.</th><th>Runner</th><th>Time</th></tr></thead>
  <tbody>
    <c:forEach items="${results}" var="result" varStatus="row">
      <tr>
        <td>${row.index + 1}</td>
        <td><c:out value="${result.runner}"/></td>
        <td>${empty result.minutes ? 'did not finish' : result.minutes > 90 ? 'over the limit' : result.minutes += ' min'}</td>
      </tr>
    </c:forEach>
  </tbody>
</table>
