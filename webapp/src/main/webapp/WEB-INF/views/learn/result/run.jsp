<div class="output" data-file="${fn:escapeXml(model.position.file)}" data-line="${model.position.line}" data-column="${model.position.column}">
  <c:forEach var="table" items="${model.results}"><learn:grid grid="${table}"/></c:forEach>
  <c:if test="${not empty model.printed}"><pre tabindex="0" data-spoken>&#10;<c:out value="${model.printed}"/></pre></c:if>
  <c:choose>
    <c:when test="${not empty model.headline}">
      <div class="result ${model.headline.tone}" data-spoken>
        <p class="headline"><c:out value="${model.headline.text}"/></p>
        <learn:passages passages="${model.failure}"/>
      </div>
    </c:when>
    <c:when test="${empty model.results and empty model.printed}">
      <p class="instruction" data-spoken>It ran, and printed nothing.</p>
    </c:when>
  </c:choose>
</div>
