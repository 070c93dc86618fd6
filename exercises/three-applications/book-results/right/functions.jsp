<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<form><label>Title or author <input value="${fn:escapeXml(param.text)}" name="text"></label> <button>Search</button></form>
<c:if test="${fn:length(books) == 0}"><p>No books match.</p></c:if>
<c:if test="${fn:length(books) > 0}">
  <ul><c:forEach items="${books}" var="b"><li>${fn:escapeXml(b.author == null ? b.title : b.title += ', by ' += b.author)}</li></c:forEach></ul>
</c:if>
