<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<form method="post">
  <label>Name <input name="name"></label>
  <label>Collect from
    <select name="shop">
      <c:forEach items="${shops}" var="shop">
        <option value="${fn:escapeXml(shop.code)}"><c:out value="${shop.name}"/></option>
      </c:forEach>
    </select>
  </label>
  <label><input type="checkbox" name="wrap"> Gift wrap</label>
  <button>Order</button>
</form>
