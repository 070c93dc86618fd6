<%@ tag description="What the form before this page did, or that this page's form needs mending" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty done}"><p class="notice good" role="status">${done.message()}</p></c:if>
<c:if test="${pageContext.response.status == 422}">
  <p class="notice bad" role="alert">Nothing was changed. What to fix is marked below.</p>
</c:if>
