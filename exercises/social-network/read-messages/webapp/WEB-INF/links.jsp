<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty sessionScope.member}">
  <a href="/members">Members</a>
  <a href="/messages">Messages</a>
  <a href="/profile">Profile</a>
</c:if>
