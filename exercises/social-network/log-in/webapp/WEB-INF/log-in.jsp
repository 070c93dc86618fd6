<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="header.jsp"/>
<h1>Log in</h1>
<c:if test="${not empty problem}"><p class="problem"><c:out value="${problem}"/></p></c:if>
<form method="post" action="/log-in">
  <input type="hidden" name="token" value="${sessionScope.token}">
  <label>Name <input name="name" value="<c:out value='${param.name}'/>" autocomplete="username"></label>
  <label>Password <input type="password" name="password" autocomplete="current-password"></label>
  <button>Log in</button>
</form>
