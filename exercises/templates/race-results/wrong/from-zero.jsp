<%-- index counts from 0, as a list does. count is the one that starts at 1. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr><th>No.</th><th>Runner</th><th>Time</th></tr>
  <c:forEach items="${results}" var="r" varStatus="s">
    <tr><td>${s.index}</td><td><c:out value="${r.runner}"/></td>
    <td>${empty r.minutes ? 'did not finish' : r.minutes > 90 ? 'over the limit' : r.minutes += ' min'}</td></tr>
  </c:forEach>
</table>
