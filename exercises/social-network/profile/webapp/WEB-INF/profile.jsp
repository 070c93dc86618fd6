<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="header.jsp"/>
<h1><jsp:include page="portrait.jsp"/><c:out value="${owner.name}"/></h1>
<p id="about"><c:out value="${about}"/></p>
<jsp:include page="messages-link.jsp"/>
<c:if test="${owner.id == sessionScope.member.id}">
  <form method="post" action="/profile">
    <input type="hidden" name="token" value="${sessionScope.token}">
    <label>About you <textarea name="about" maxlength="200"><c:out value="${about}"/></textarea></label>
    <button>Save</button>
  </form>
  <jsp:include page="picture-form.jsp"/>
</c:if>
