<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:url value="/search" var="back"><c:param name="page" value="${page - 1}"/><c:param name="q" value="${words}"/></c:url>
<c:url value="/search" var="search"><c:param name="q" value="${words}"/></c:url>
<nav>
  <c:if test="${page != 1}"><a href="${back}">Previous</a></c:if>
  <c:if test="${more}"><a href="${search}&amp;page=${page + 1}">Next</a></c:if>
</nav>
