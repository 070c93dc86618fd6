<%@ tag description="A counterexample" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="evidence" type="org.lectern.web.learn.result.CounterexampleView" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<div class="evidence">
  <learn:evidenceTables tables="${evidence.brief}"/>
  <c:if test="${empty evidence.brief.comparisons}"><pre tabindex="0"><c:out value="${evidence.text}"/></pre></c:if>
  <c:if test="${evidence.whole != null}">
    <details class="unfolded">
      <summary>Show all tables and columns</summary>
      <learn:evidenceTables tables="${evidence.whole}"/>
    </details>
  </c:if>
  <c:if test="${evidence.input != null}">
    <div class="rerun">
      <button type="button" class="button" data-rerun="${fn:escapeXml(evidence.input)}">Run my code on this data</button>
      <c:if test="${not empty evidence.brief.data}">
        <details>
          <summary>Show as SQL</summary>
          <pre tabindex="0"><code class="language-sql"><c:out value="${evidence.input}"/></code></pre>
        </details>
      </c:if>
    </div>
    <div class="rerun-output"></div>
  </c:if>
</div>
