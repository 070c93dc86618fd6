<%@ tag description="The verdict on an answer, or word that it waits" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="feedback" type="org.lectern.web.learn.result.VerdictView" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<c:set var="verdict" value="${feedback.verdict}"/>
<div class="result ${feedback.headline.tone}" data-answer="${feedback.answerId}"
     data-status="${feedback.status()}"
     data-file="${fn:escapeXml(verdict.position.file)}" data-line="${verdict.position.line}" data-column="${verdict.position.column}">
  <div data-spoken>
    <p class="headline">
      <span><c:out value="${feedback.headline.text}"/></span>
      <c:if test="${feedback.partialCredit > 0}"><span class="credit">${feedback.partialCredit}% credit</span></c:if>
    </p>
    <learn:passages passages="${feedback.summary}"/>
  </div>
  <c:if test="${not empty verdict.tests}">
    <details class="tests" ${feedback.testsPassed < fn:length(verdict.tests) ? 'open' : ''}>
      <summary>${feedback.testsPassed} of ${fn:length(verdict.tests)} tests passed</summary>
      <ul>
        <c:forEach var="test" items="${verdict.tests}">
          <li class="${test.passed ? 'passed' : 'failed'}">
            <span class="unseen">${test.passed ? 'Passed: ' : 'Failed: '}</span><c:out value="${test.name}"/>
            <c:if test="${not empty test.message}"><pre><c:out value="${test.message}"/></pre></c:if>
          </li>
        </c:forEach>
      </ul>
    </details>
  </c:if>
  <c:if test="${not empty feedback.evidence}"><learn:evidence evidence="${feedback.evidence}"/></c:if>
  <c:if test="${not empty feedback.advice}">
    <div class="advice" data-spoken><learn:passages passages="${feedback.advice}"/></div>
  </c:if>
  <c:if test="${not empty feedback.explanationHtml}">
    <div class="explanation prose" data-spoken>${feedback.explanationHtml}</div>
  </c:if>
  <jsp:doBody/>
</div>
