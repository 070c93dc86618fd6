<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${empty books}">
  <p>No wishes yet.</p>
</c:if>
<c:if test="${not empty books}">
  <ul>
    <c:forEach items="${books}" var="book">
      <li><c:out value="${book.title}"/> by <c:out value="${book.author}"/></li>
    </c:forEach>
  </ul>
</c:if>
