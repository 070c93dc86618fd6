<%@ tag description="An assignment's dates and limits" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="assignment" type="org.lectern.web.store.classes.Assignment" required="true" %>
<%@ attribute name="terms" type="org.lectern.web.store.scoring.AssignmentTerms" required="true" %>
<%@ attribute name="extended" type="java.lang.Boolean" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<c:if test="${not empty terms.exam}"><teach:examTerms assignment="${assignment}" terms="${terms}"/></c:if>
<c:if test="${empty terms.exam}">
<dl class="terms">
  <div><dt>Opens</dt><dd>${terms.show(terms.opens)}</dd></div>
  <div><dt>Due</dt><dd>${terms.show(terms.due)}<c:if test="${extended}">&#32;<span class="pill good">Extended</span></c:if></dd></div>
  <div><dt>Solutions</dt><dd>${terms.show(terms.solutionsAt)}</dd></div>
  <c:if test="${assignment.has('EXERCISE')}"><div><dt>Attempts at an exercise</dt><dd>${terms.limited ? terms.attempts : 'No limit'}${terms.attempts == 1 ? '' : '; the best counts'}</dd></div></c:if>
  <c:if test="${assignment.has('QUESTION')}"><div><dt>Attempts at a question</dt><dd>${terms.forQuestion.limited ? terms.questionAttempts : 'No limit'}${terms.questionAttempts == 1 ? '' : '; the best counts'}</dd></div></c:if>
  <c:if test="${assignment.draw > 0}"><div><dt>Drawn from a pool</dt><dd>${assignment.draw} of ${assignment.pool.size()} tasks</dd></div></c:if>
  <div class="long">
    <dt>Late answers</dt>
    <dd>
      <c:choose>
        <c:when test="${terms.lateDays == 0}">Earn no points</c:when>
        <c:otherwise>${terms.latePercent == 0 ? 'Count in full' : 'Lose ' += terms.latePercent += '% for each day begun'}, until ${terms.show(terms.lastMinute)}</c:otherwise>
      </c:choose>
    </dd>
  </div>
</dl>
</c:if>
