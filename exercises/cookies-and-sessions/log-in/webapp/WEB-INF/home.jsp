<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>Hello, <c:out value="${sessionScope.member}" default="stranger"/></h1>
<p><a href="/log-in">Log in</a></p>
