<%@ tag description="An exam's times and rules" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="assignment" type="org.lectern.web.store.classes.Assignment" required="true" %>
<%@ attribute name="terms" type="org.lectern.web.store.scoring.AssignmentTerms" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="exam" value="${terms.exam}"/>
<dl class="terms">
  <div><dt>Opens</dt><dd>${terms.show(terms.opens)}</dd></div>
  <div><dt>Due</dt><dd>${terms.show(terms.due)}</dd></div>
  <div><dt>Time</dt><dd>${exam.settings.minutes == 0 ? 'Until it closes' : exam.settings.minutes += ' min from the start'}<c:if test="${exam.extraMinutes > 0}">&#32;<span class="pill good">${exam.extraMinutes} min extra</span></c:if></dd></div>
  <div><dt>A verdict tells</dt><dd>${not empty exam.released or exam.settings.feedback == 'ALL' ? 'Everything' : exam.tellsNothing() ? 'Nothing until the results are released' : 'Right or wrong'}</dd></div>
  <c:if test="${assignment.has('EXERCISE')}"><div><dt>Attempts at an exercise</dt><dd>${terms.limited ? terms.attempts : 'No limit'}${terms.attempts == 1 ? '' : '; the best counts'}</dd></div></c:if>
  <c:if test="${assignment.has('QUESTION')}"><div><dt>Attempts at a question</dt><dd>${terms.forQuestion.limited ? terms.questionAttempts : 'No limit'}${exam.tellsNothing() ? '; the last counts' : terms.questionAttempts == 1 ? '' : '; the best counts'}</dd></div></c:if>
</dl>
