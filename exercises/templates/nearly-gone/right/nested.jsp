<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${books}" var="book">
  <c:if test="${book.stock != 0}">
    <c:if test="${book.stock le {{below}}}"><p><c:out value="${book.title}: only ${book.stock} left"/></p></c:if>
  </c:if>
</c:forEach>
