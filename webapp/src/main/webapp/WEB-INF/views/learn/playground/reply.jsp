<div class="output" data-line="${model.ending.position.line}" data-column="${model.ending.position.column}">
  <c:forEach var="part" items="${model.parts}">
    <c:choose>
      <c:when test="${part.rows == null}"><pre tabindex="0" data-spoken>&#10;<c:out value="${part.printed}"/></pre></c:when>
      <c:otherwise><learn:grid grid="${part.rows}"/></c:otherwise>
    </c:choose>
    <c:if test="${not empty part.query}">
      <form class="download" method="post" action="${root}/${model.console.route()}">
        <input type="hidden" name="csrf" value="${csrfToken}">
        <input type="hidden" name="query" value="${fn:escapeXml(part.query)}">
        <button class="button quiet small" name="action" value="csv">Download as CSV</button>
      </form>
    </c:if>
  </c:forEach>
  <c:choose>
    <c:when test="${not empty model.ending.headline}">
      <div class="result ${model.ending.headline.tone}" data-spoken>
        <p class="headline"><c:out value="${model.ending.headline.text}"/></p>
        <learn:passages passages="${model.ending.failure}"/>
      </div>
    </c:when>
    <c:when test="${empty model.parts}"><p class="instruction" data-spoken>Done.</p></c:when>
  </c:choose>
  <c:if test="${model.after != null}"><learn:consoleNames console="${model.console}" now="${model.after}"/></c:if>
</div>
