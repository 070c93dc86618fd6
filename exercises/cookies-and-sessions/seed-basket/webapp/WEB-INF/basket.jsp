<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>Your basket</h1>
<ul>
  <c:forEach items="${basket}" var="seed"><li><c:out value="${seed}"/></li></c:forEach>
</ul>
<form method="post">
  <select name="seed" aria-label="Seeds"><option>leeks</option><option>marrows</option><option>sweet peas</option></select>
  <button>Add</button>
</form>
