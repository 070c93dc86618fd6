<%@ tag description="A form that posts an action, to its own page unless a path is given" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="action" %>
<%@ attribute name="path" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form class="stack" method="post" <c:if test="${not empty path}">action="${root}${path}"</c:if>>
  <input type="hidden" name="csrf" value="${csrfToken}">
  <c:if test="${not empty action}"><input type="hidden" name="action" value="${action}"></c:if>
  <jsp:doBody/>
</form>
