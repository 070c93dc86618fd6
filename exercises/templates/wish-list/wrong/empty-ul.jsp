<%-- With no books the loop writes nothing, but the <ul> around it is still there. Put it inside a test too. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${empty books}"><p>No wishes yet.</p></c:if>
<ul>
  <c:forEach items="${books}" var="book">
    <li><c:out value="${book.title}"/> by <c:out value="${book.author}"/></li>
  </c:forEach>
</ul>
