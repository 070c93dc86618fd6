<%@ tag description="The foot of a card whose exercise or question is in an assignment" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="type" required="true" %>
<%@ attribute name="id" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:set var="foot" value="${standings.on(pageContext.request, type, id)}"/>
<c:if test="${not empty foot.reservedUntil}">
  <div class="assigned">
    <p>A class has this with a limit on attempts, so until ${foot.reservedUntil} only learners in a class can submit it.</p>
  </div>
</c:if>
<c:if test="${not empty foot.standings}">
  <c:url var="address" value="/classes/standing"><c:param name="type" value="${type}"/><c:param name="id" value="${id}"/></c:url>
  <div class="assigned" data-refresh="${fn:escapeXml(address)}">
    <c:forEach var="standing" items="${foot.standings}">
      <p class="facts">
        <c:choose>
          <c:when test="${standing.opened}">
            <a href="${root}${standing.assignment.path}"><c:out value="${standing.assignment.title}"/></a>
            <b>${standing.score.points} of ${standing.score.possible}&#32;${standing.score.possible.hundredths == 100 ? 'point' : 'points'}</b>
            <c:if test="${not empty standing.attemptsLeft}"><span>${standing.attemptsLeft}</span></c:if>
            <span>Due ${standing.terms.show(standing.terms.due)}</span>
          </c:when>
          <c:otherwise><b><c:out value="${standing.assignment.title}"/></b></c:otherwise>
        </c:choose>
      </p>
      <c:if test="${not empty standing.remark}"><p><c:out value="${standing.remark}"/></p></c:if>
      <c:if test="${standing.opened and not empty standing.score.mark.comment}">
        <p class="comment"><b>From your instructor:</b> <c:out value="${standing.score.mark.comment}"/></p>
      </c:if>
    </c:forEach>
    <c:if test="${foot.shared}">
      <p>This is in more than one of your assignments. One that limits attempts counts only the answers from its own page.</p>
    </c:if>
  </div>
</c:if>
