<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<nav>
  <c:if test="${page > 1}">
    <c:url value="/search" var="previous">
      <c:param name="q" value="${words}"/>
      <c:param name="page" value="${page - 1}"/>
    </c:url>
    <a href="<c:out value="${previous}"/>">Previous</a>
  </c:if>
  <c:if test="${more}">
    <c:url value="/search" var="next">
      <c:param name="q" value="${words}"/>
      <c:param name="page" value="${page + 1}"/>
    </c:url>
    <a href="<c:out value="${next}"/>">Next</a>
  </c:if>
</nav>
