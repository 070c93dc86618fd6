<%@ tag description="An assignment's dates and limits" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="terms" type="org.lectern.web.scoring.Terms" required="true" %>
<%@ attribute name="extended" type="java.lang.Boolean" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<dl class="terms">
  <div><dt>Opens</dt><dd>${terms.show(terms.opens)}</dd></div>
  <div><dt>Due</dt><dd>${terms.show(terms.due)}<c:if test="${extended}">&#32;<span class="pill good">Extended</span></c:if></dd></div>
  <div><dt>Solutions</dt><dd>${terms.show(terms.solutionsAt)}</dd></div>
  <div><dt>Attempts</dt><dd>${terms.limited ? terms.attempts += ' for each task' : 'No limit'}; the best counts</dd></div>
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
