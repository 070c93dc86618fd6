<%@ tag description="The head of every page" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="l" tagdir="/WEB-INF/tags" %>
<%@ taglib prefix="account" tagdir="/WEB-INF/tags/account" %>
<header class="masthead">
  <a class="brand" href="${root}/"><img src="${assets}/icon.svg" alt="" width="26" height="26"><span><c:out value="${courseTitle}"/></span></a>
  <nav aria-label="Site">
    <l:navLink path="/#contents" label="Contents"/>
    <l:navLink path="/search" label="Search"/>
    <l:navLink path="/review" label="Review"/>
    <l:navLink path="/playground" label="Playground"/>
    <c:catch><c:if test="${not empty visitor.account}"><l:navLink path="/classes" label="Classes"/></c:if></c:catch>
  </nav>
  <div class="account">
    <%-- An error page must still appear when the store is what failed. --%>
    <c:catch><account:menu/></c:catch>
  </div>
</header>
