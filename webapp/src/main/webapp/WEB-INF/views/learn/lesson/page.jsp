<l:page title="${model.title}" interactive="true">
  <div class="lesson" data-lesson="${fn:escapeXml(model.id)}">
    <nav class="outline" aria-label="In this lesson">
      <p class="eyebrow">In this lesson</p>
      <ol>
        <c:forEach var="landmark" items="${model.outline}">
          <li class="${landmark.task ? 'task' : ''}">
            <a href="#${fn:escapeXml(landmark.anchor)}">
              <c:if test="${landmark.task}"><span class="tick${landmark.solved ? ' solved' : ''}"><span class="unseen">Solved:</span></span></c:if>
              <c:out value="${landmark.text}"/>
            </a>
          </li>
        </c:forEach>
      </ol>
      <learn:progress count="${model.count}"/>
    </nav>
    <main id="main">
      <p class="eyebrow">Chapter ${model.chapterNumber} · <c:out value="${model.chapterTitle}"/></p>
      <h1><c:out value="${model.title}"/></h1>
      <c:forEach var="part" items="${model.parts}">
        <c:choose>
          <c:when test="${part.type == 'example'}"><learn:example example="${part.content}"/></c:when>
          <c:when test="${part.type == 'exercise'}"><learn:exercise card="${part.content}" heading="h2"/></c:when>
          <c:when test="${part.type == 'question'}"><learn:question card="${part.content}"/></c:when>
          <c:otherwise><div class="prose">${part.content.html}</div></c:otherwise>
        </c:choose>
      </c:forEach>
      <nav class="neighbours" aria-label="Lessons">
        <c:if test="${not empty model.previous}">
          <a rel="prev" href="${fn:escapeXml(model.previous.id)}"><span>Previous</span><c:out value="${model.previous.title}"/></a>
        </c:if>
        <c:choose>
          <c:when test="${empty model.next}"><a class="onward" href="${root}/#contents"><span>The end</span>Back to the contents</a></c:when>
          <c:otherwise><a class="onward" rel="next" href="${fn:escapeXml(model.next.id)}"><span>Next</span><c:out value="${model.next.title}"/></a></c:otherwise>
        </c:choose>
      </nav>
    </main>
  </div>
</l:page>
