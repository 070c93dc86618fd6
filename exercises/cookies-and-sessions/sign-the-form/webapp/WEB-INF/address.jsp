<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<p>Your seeds go to <b id="address"><c:out value="${sessionScope.address}" default="the shed"/></b>.</p>
<form method="post">
  <input type="hidden" name="token" value="<c:out value="${sessionScope.token}"/>">
  <label>New address <input name="address"></label>
  <button>Save</button>
</form>
