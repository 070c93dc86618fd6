<l:page title="${empty model.query ? 'Search' : 'Search: ' += model.query}" styles="study" script="search">
  <main id="main" class="page">
    <h1>Search</h1>
    <l:searchForm query="${model.query}"/>
    <p id="tally" class="muted" role="status">
      <c:choose>
        <c:when test="${empty model.query}">Searches the lessons, their examples and the exercises. Put words in "quotation marks" to keep them together.</c:when>
        <c:when test="${model.total == 0}">Nothing in the course matches “<c:out value="${model.query}"/>”.
          <c:choose>
            <c:when test="${empty model.respelt}">Try fewer words, or the start of one.</c:when>
            <c:otherwise>
              <c:url var="other" value="/search"><c:param name="q" value="${model.respelt}"/></c:url>
              Did you mean <a href="${fn:escapeXml(other)}"><c:out value="${model.respelt}"/></a>?
            </c:otherwise>
          </c:choose>
        </c:when>
        <c:when test="${model.total > fn:length(model.hits)}">The best ${fn:length(model.hits)} of ${model.total} results</c:when>
        <c:otherwise>${model.total} result${model.total == 1 ? '' : 's'}</c:otherwise>
      </c:choose>
    </p>
    <ol id="hits">
      <c:forEach var="hit" items="${model.hits}">
        <li>
          <h2><a href="${root}${hit.section.path}"><learn:excerpt of="${hit.title}"/></a><c:if test="${hit.section.exercise}">&#32;<span class="pill">Exercise</span></c:if></h2>
          <p class="trail"><c:out value="${hit.section.trail}"/></p>
          <p><learn:excerpt of="${hit.text}"/></p>
        </li>
      </c:forEach>
    </ol>
  </main>
</l:page>
