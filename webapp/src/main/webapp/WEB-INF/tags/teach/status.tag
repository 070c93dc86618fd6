<%@ tag description="A verdict's status" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="status" type="org.lectern.grader.verdict.Status" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:choose>
  <c:when test="${empty status}"><span class="pill">Waiting</span></c:when>
  <c:when test="${status == 'CORRECT'}"><span class="pill good">Correct</span></c:when>
  <c:when test="${status == 'RECEIVED'}"><span class="pill">Essay</span></c:when>
  <c:when test="${status == 'INCORRECT'}"><span class="pill bad">Incorrect</span></c:when>
  <c:when test="${status == 'LIMIT'}"><span class="pill bad">Stopped at a limit</span></c:when>
  <c:when test="${status == 'INVALID'}"><span class="pill warn">Invalid</span></c:when>
  <c:when test="${status == 'UNSUPPORTED'}"><span class="pill warn">Unsupported</span></c:when>
  <c:otherwise><span class="pill warn">Lectern's error</span></c:otherwise>
</c:choose>
