<%-- A book with no copies also has fewer than {{limit}}, but it is not in stock. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${books}" var="book">
  <c:if test="${book.stock < {{limit}}}"><p><c:out value="${book.title}"/>: only ${book.stock} left</p></c:if>
</c:forEach>
