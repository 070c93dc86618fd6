<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr><th>No.</th><th>Runner</th><th>Time</th></tr>
  <c:forEach items="${results}" var="r" varStatus="s">
    <tr><td>${s.index + 1}</td><td><c:out value="${r.runner}"/></td>
    <td>${r.minutes == null ? 'did not finish' : r.minutes <= 90 ? r.minutes += ' min' : 'over the limit'}</td></tr>
  </c:forEach>
</table>
