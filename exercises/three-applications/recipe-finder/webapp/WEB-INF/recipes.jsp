<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>Recipes</h1>
<form>
  <label>Words <input name="q" value="<c:out value="${words}"/>"></label>
  <input type="hidden" name="sort" value="<c:out value="${sort}"/>">
  <button>Search</button>
</form>
<c:url value="/recipes" var="here"><c:param name="q" value="${words}"/></c:url>
<c:if test="${empty results.recipes}"><p>No recipes match.</p></c:if>
<c:if test="${not empty results.recipes}">
  <table>
    <tr>
      <th><c:if test="${sort == 'title'}">Dish</c:if><c:if test="${sort != 'title'}"><a href="${here}&amp;sort=title">Dish</a></c:if></th>
      <th><c:if test="${sort == 'minutes'}">Minutes</c:if><c:if test="${sort != 'minutes'}"><a href="${here}&amp;sort=minutes">Minutes</a></c:if></th>
    </tr>
    <c:forEach items="${results.recipes}" var="recipe">
      <tr><td class="dish"><c:out value="${recipe.title}"/></td><td>${recipe.minutes}</td></tr>
    </c:forEach>
  </table>
  <c:url value="/recipes" var="sorted"><c:param name="q" value="${words}"/><c:param name="sort" value="${sort}"/></c:url>
  <p>
    <c:if test="${results.page > 1}"><a href="<c:out value="${sorted}"/>&amp;page=${results.page - 1}">Previous</a></c:if>
    <span id="place">Page ${results.page} of ${results.pages}</span>
    <c:if test="${results.page < results.pages}"><a href="<c:out value="${sorted}"/>&amp;page=${results.page + 1}">Next</a></c:if>
  </p>
</c:if>
