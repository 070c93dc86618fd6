<%-- A box is ticked whenever it has the attribute checked, even checked="false". Leave the whole word out. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${errors}" var="e"><p class="error"><c:out value="${e}"/></p></c:forEach>
<form method="post">
  <label>Name <input name="name" value="<c:out value="${order.name}"/>"></label>
  <label>Collect from
    <select name="shop">
      <c:forEach items="${shops}" var="s">
        <option value="${s.code}" ${s.code == order.shop ? 'selected' : ''}><c:out value="${s.name}"/></option>
      </c:forEach>
    </select>
  </label>
  <label><input type="checkbox" name="wrap" checked="${order.wrap}"> Gift wrap</label>
  <button>Order</button>
</form>
