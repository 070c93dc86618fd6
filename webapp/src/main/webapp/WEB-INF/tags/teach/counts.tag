<%@ tag description="Whether an answer counts, or why not" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="entry" type="org.lectern.web.store.scoring.Score.Entry" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:choose>
  <c:when test="${entry.daysLate > 0}">${entry.daysLate}&#32;${entry.daysLate == 1 ? 'day' : 'days'} late</c:when>
  <c:when test="${entry.counts}">On time</c:when>
  <c:when test="${entry.standing == 'WAITING'}">Not graded yet</c:when>
  <c:when test="${entry.standing == 'BEFORE_OPENING'}">Before the opening</c:when>
  <c:when test="${entry.standing == 'FREE'}">Uses no attempt</c:when>
  <c:when test="${entry.standing == 'PAST_THE_LIMIT'}">Past the attempt limit</c:when>
  <c:otherwise>Too late to count</c:otherwise>
</c:choose>
