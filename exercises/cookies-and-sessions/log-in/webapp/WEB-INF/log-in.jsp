<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>Log in</h1>
<c:if test="${not empty error}"><p id="error"><c:out value="${error}"/></p></c:if>
<form method="post" action="/log-in">
  <label>Name <input name="name"></label>
  <label>Password <input name="password" type="password"></label>
  <button>Log in</button>
</form>
