<%-- c:out escapes for HTML, not for an address, where an & in the words would start a new parameter. Use c:url with c:param. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<nav>
  <c:if test="${page > 1}"><a href="/search?q=<c:out value="${words}"/>&page=${page - 1}">Previous</a></c:if>
  <c:if test="${more}"><a href="/search?q=<c:out value="${words}"/>&page=${page + 1}">Next</a></c:if>
</nav>
