<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form method="post" action="/send">
  <input type="hidden" name="token" value="${sessionScope.token}">
  <input type="hidden" name="to" value="<c:out value='${owner.name}'/>">
  <label>Your message <textarea name="body" maxlength="280" required></textarea></label>
  <label><input type="checkbox" name="private"> Private</label>
  <button>Send</button>
</form>
