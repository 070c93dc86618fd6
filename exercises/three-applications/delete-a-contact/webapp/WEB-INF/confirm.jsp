<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>Delete <c:out value="${contact.name}"/>?</h1>
<form method="post">
  <button>Yes, delete</button> <a href="/contacts">Keep</a>
</form>
