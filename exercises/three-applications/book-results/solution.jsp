<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form><label>Title or author <input name="text" value="<c:out value="${param.text}"/>"></label> <button>Search</button></form>
<c:choose>
  <c:when test="${empty books}"><p>No books match.</p></c:when>
  <c:otherwise>
    <ul>
      <c:forEach items="${books}" var="book">
        <li><c:out value="${book.title}"/><c:if test="${not empty book.author}">, by <c:out value="${book.author}"/></c:if></li>
      </c:forEach>
    </ul>
  </c:otherwise>
</c:choose>
