<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:choose>
  <c:when test="${empty books}"><p>No wishes yet.</p></c:when>
  <c:otherwise>
    <ul><c:forEach items="${books}" var="b"><li><c:out value="${b.title} by ${b.author}"/></c:forEach></ul>
  </c:otherwise>
</c:choose>
