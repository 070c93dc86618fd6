<%@ tag description="The footer of a card whose exercise or question is in an assignment" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="type" required="true" %>
<%@ attribute name="id" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:set var="footer" value="${taskStatuses.on(pageContext.request, type, id)}"/>
<c:if test="${not empty footer.reservedUntil}">
  <div class="assigned">
    <p>A class has this with a limit on attempts, so until ${footer.reservedUntil} only learners in a class can submit it.</p>
  </div>
</c:if>
<c:if test="${not empty footer.statuses}">
  <c:url var="address" value="${empty preview ? '/classes/standing' : preview.path += '/preview/standing'}"><c:param name="type" value="${type}"/><c:param name="id" value="${id}"/></c:url>
  <div class="assigned" data-refresh="${fn:escapeXml(address)}">
    <c:forEach var="status" items="${footer.statuses}">
      <p class="facts">
        <c:choose>
          <c:when test="${status.opened}">
            <a href="${root}${status.assignment.path}"><c:out value="${status.assignment.title}"/></a>
            <b>${status.withheld() ? '' : status.score.points.toString() += ' of '}${status.score.possible}&#32;${status.score.possible.hundredths == 100 ? 'point' : 'points'}</b>
            <c:if test="${not empty status.attemptsLeft}"><span>${status.attemptsLeft}</span></c:if>
            <c:if test="${empty status.terms.exam}"><span>Due ${status.terms.show(status.terms.due)}</span></c:if>
          </c:when>
          <c:otherwise><b><c:out value="${status.assignment.title}"/></b></c:otherwise>
        </c:choose>
      </p>
      <c:if test="${not empty status.remark}"><p><c:out value="${status.remark}"/></p></c:if>
      <c:if test="${status.opened}">
        <c:set var="hand" value="${status.score.hand}"/>
        <c:if test="${not empty hand.marks}"><p><a href="${root}${status.assignment.path}/marks">See your mark and comments</a></p></c:if>
        <c:if test="${hand.expected and not status.score.overridden and (empty hand.marks or status.score.unmarked)}">
          <p>A marker gives ${hand.rubric.most(status.score.possible)} of these points. ${empty hand.marks ? 'They are added when the marks are released.' : 'Your newer answer is not marked yet.'}</p>
        </c:if>
      </c:if>
      <c:if test="${status.opened and not empty status.score.mark.comment}">
        <p class="comment"><b>From your instructor:</b> <c:out value="${status.score.mark.comment}"/></p>
      </c:if>
    </c:forEach>
    <c:if test="${footer.shared}">
      <p>This is in more than one of your assignments. One that limits attempts counts only the answers from its own page.</p>
    </c:if>
  </div>
</c:if>
