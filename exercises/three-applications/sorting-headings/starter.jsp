<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr>
    <c:forEach items="${columns}" var="column">
      <th>${column.label}</th>
    </c:forEach>
  </tr>
</table>
