<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>A new book</h1>
<c:if test="${not empty problem}"><p id="problem"><c:out value="${problem}"/></p></c:if>
<form method="post">
  <c:forTokens items="title,author,shelf,pages,price" delims="," var="field">
    <p><label>${field} <input name="${field}" value="<c:out value="${param[field]}"/>"></label></p>
  </c:forTokens>
  <button>Add</button>
</form>
<h2>The latest</h2>
<ul><c:forEach items="${newest}" var="book"><li><c:out value="${book}"/></li></c:forEach></ul>
