<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${errors}" var="e"><p class="error"><c:out value="${e}"/></p></c:forEach>
<form method="post">
  <label>Name <input <c:if test="${not empty order.name}">value="<c:out value="${order.name}"/>"</c:if> name="name"></label>
  <label>Collect from
    <select name="shop">
      <c:forEach items="${shops}" var="s">
        <option value="${s.code}" <c:if test="${order.shop eq s.code}">selected="selected"</c:if>><c:out value="${s.name}"/></option>
      </c:forEach>
    </select>
  </label>
  <label><input type="checkbox" name="wrap" <c:if test="${order.wrap}">checked</c:if>> Gift wrap</label>
  <button>Order</button>
</form>
