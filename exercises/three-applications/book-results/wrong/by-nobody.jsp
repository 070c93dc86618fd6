<%-- A book with no author ends in a dangling ", by". Put those words inside a c:if, together with the name. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form><label>Title or author <input name="text" value="<c:out value="${param.text}"/>"></label> <button>Search</button></form>
<c:if test="${empty books}"><p>No books match.</p></c:if>
<c:if test="${not empty books}">
  <ul><c:forEach items="${books}" var="book"><li><c:out value="${book.title}"/>, by <c:out value="${book.author}"/></li></c:forEach></ul>
</c:if>
