<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>The <c:out value="${shelf}"/> shelf</h1>
<ul>
  <c:forEach items="${books}" var="book">
    <li><c:out value="${book.title}"/>, ${book.pages} pages</li>
  </c:forEach>
</ul>
