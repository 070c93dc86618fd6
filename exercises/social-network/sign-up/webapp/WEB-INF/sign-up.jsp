<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="header.jsp"/>
<h1>Sign up</h1>
<c:if test="${not empty problem}"><p class="problem"><c:out value="${problem}"/></p></c:if>
<form method="post" action="/sign-up">
  <input type="hidden" name="token" value="${sessionScope.token}">
  <label>Name <input id="name" name="name" value="<c:out value='${param.name}'/>" autocomplete="off"></label>
  <p id="name-note" role="status"></p>
  <label>Password <input type="password" name="password" autocomplete="new-password"></label>
  <button>Join</button>
</form>
<jsp:include page="name-check.jsp"/>
