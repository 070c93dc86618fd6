<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:forEach items="${errors}" var="error">
  <p class="error"><c:out value="${error}"/></p>
</c:forEach>
<form method="post">
  <label>Name <input name="name" value="${fn:escapeXml(order.name)}"></label>
  <label>Collect from
    <select name="shop">
      <c:forEach items="${shops}" var="shop">
        <option value="${fn:escapeXml(shop.code)}" ${shop.code == order.shop ? 'selected' : ''}><c:out value="${shop.name}"/></option>
      </c:forEach>
    </select>
  </label>
  <label><input type="checkbox" name="wrap" ${order.wrap ? 'checked' : ''}> Gift wrap</label>
  <button>Order</button>
</form>
