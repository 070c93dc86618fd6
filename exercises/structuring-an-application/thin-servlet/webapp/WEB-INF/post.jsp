<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1><c:out value="${post.title}"/></h1>
<p>${post.likes} likes</p>
<a href="/post?id=${post.id + 1}">Next post</a>
