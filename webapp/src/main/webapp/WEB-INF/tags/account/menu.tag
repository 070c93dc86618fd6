<%@ tag description="The masthead's link to log in, or the account's menu" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:set var="account" value="${visitor.account}"/>
<c:choose>
  <c:when test="${not empty account}">
    <details class="menu" data-account="${account.id}">
      <summary><span><c:out value="${account.name}"/></span></summary>
      <div>
        <a href="${root}/account">Your account</a>
        <c:if test="${account.owner}"><a href="${root}/people">People</a><a href="${root}/platforms">LMS platforms</a></c:if>
        <form method="post" action="${root}/log-out"><input type="hidden" name="csrf" value="${csrfToken}"><button>Log out</button></form>
      </div>
    </details>
  </c:when>
  <c:when test="${not empty visitor}"><a class="button" href="${root}${fn:escapeXml(logInPath)}">Log in</a></c:when>
</c:choose>
