<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<nav><a href="/">Books</a> <a href="/basket">Basket</a></nav>
<main>
<h1><c:out value="${param.title}"/></h1>
