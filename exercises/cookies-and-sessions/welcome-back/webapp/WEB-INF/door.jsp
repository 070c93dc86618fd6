<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:choose>
  <c:when test="${name == null}">
    <h1>Hello, stranger</h1>
    <form method="post"><label>Your name <input name="name" required></label> <button>Remember me</button></form>
  </c:when>
  <c:otherwise>
    <h1>Welcome back, <c:out value="${name}"/></h1>
    <form method="post"><button name="forget" value="yes">Forget me</button></form>
  </c:otherwise>
</c:choose>
