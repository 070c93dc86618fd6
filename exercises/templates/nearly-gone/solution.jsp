<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${books}" var="book">
  <c:if test="${book.stock > 0 && book.stock < {{limit}}}">
    <p><c:out value="${book.title}"/>: only ${book.stock} left</p>
  </c:if>
</c:forEach>
