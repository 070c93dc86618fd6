<%@ tag description="The grader's plain text" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="passages" type="java.util.List" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach var="passage" items="${passages}">
  <c:choose>
    <c:when test="${passage.code}"><pre tabindex="0"><c:out value="${passage.text}"/></pre></c:when>
    <c:otherwise><p class="plain"><c:out value="${passage.text}"/></p></c:otherwise>
  </c:choose>
</c:forEach>
