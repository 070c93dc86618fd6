<%@ tag description="Whether an assignment is open" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="terms" type="org.lectern.web.store.scoring.AssignmentTerms" required="true" %>
<%@ attribute name="now" type="java.time.Instant" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="phase" value="${terms.phase(now)}"/>
<c:choose>
  <c:when test="${phase == 'NOT_OPEN'}"><span class="pill">Not open yet</span></c:when>
  <c:when test="${phase == 'OPEN'}"><span class="pill good">Open</span></c:when>
  <c:when test="${phase == 'LATE'}"><span class="pill warn">Taking late answers</span></c:when>
  <c:otherwise><span class="pill">Closed</span></c:otherwise>
</c:choose>
