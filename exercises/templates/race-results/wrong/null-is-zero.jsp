<%-- null is not 0. Ask whether the minutes are empty. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr><th>No.</th><th>Runner</th><th>Time</th></tr>
  <c:forEach items="${results}" var="r" varStatus="s">
    <tr><td>${s.count}</td><td><c:out value="${r.runner}"/></td>
    <td>${r.minutes == 0 ? 'did not finish' : r.minutes > 90 ? 'over the limit' : r.minutes += ' min'}</td></tr>
  </c:forEach>
</table>
