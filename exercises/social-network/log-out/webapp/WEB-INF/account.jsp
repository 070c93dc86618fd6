<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:choose>
  <c:when test="${empty sessionScope.member}">
    <a href="/sign-up">Sign up</a>
    <a href="/log-in">Log in</a>
  </c:when>
  <c:otherwise>
    <form method="post" action="/log-out">
      <input type="hidden" name="token" value="${sessionScope.token}">
      <button>Log out</button>
    </form>
  </c:otherwise>
</c:choose>
