<%@ tag description="A counterexample" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="evidence" type="org.lectern.web.learn.result.CounterexampleView" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<div class="evidence">
  <c:if test="${not empty evidence.data}">
    <p class="eyebrow">The data</p>
    <div class="grids">
      <c:forEach var="table" items="${evidence.data}"><learn:grid grid="${table}" caption="${table.name}"/></c:forEach>
    </div>
  </c:if>
  <c:forEach var="pair" items="${evidence.comparisons}">
    <p class="eyebrow"><c:out value="${empty pair.expected.name ? 'The results' : 'Afterwards, in ' += pair.expected.name}"/></p>
    <div class="grids pair">
      <learn:grid grid="${pair.expected}" caption="Expected" mark="missing"/>
      <learn:grid grid="${pair.actual}" caption="Yours" mark="extra"/>
    </div>
  </c:forEach>
  <c:if test="${empty evidence.comparisons}"><pre tabindex="0"><c:out value="${evidence.text}"/></pre></c:if>
  <c:if test="${evidence.input != null}">
    <div class="rerun">
      <button type="button" class="button" data-rerun="${fn:escapeXml(evidence.input)}">Run my code on this data</button>
      <c:if test="${not empty evidence.data}">
        <details>
          <summary>Show as SQL</summary>
          <pre tabindex="0"><code class="language-sql"><c:out value="${evidence.input}"/></code></pre>
        </details>
      </c:if>
    </div>
    <div class="rerun-output"></div>
  </c:if>
</div>
