<l:page styles="front">
  <c:set var="contents" value="${model.contents}"/>
  <main id="main" class="front">
    <section class="hero${contents.started ? ' returning' : ''}">
      <div>
        <h1><c:out value="${courseTitle}"/></h1>
        <c:if test="${not empty contents.description}"><p class="lede"><c:out value="${contents.description}"/></p></c:if>
        <c:if test="${not empty contents.resume and not contents.started}">
          <p class="resume">
            <a class="button primary large" href="${root}${contents.resume.path}">Start the course</a>
            <span>No account needed, and nothing to install.</span>
          </p>
        </c:if>
      </div>
      <c:choose>
        <c:when test="${contents.started}">
          <div class="panel welcome">
            <p class="eyebrow">${contents.count.complete ? 'You have solved it all' : 'Where you stopped'}</p>
            <c:forEach var="chapter" items="${contents.chapters}">
              <c:if test="${chapter.current}"><p class="place">Chapter ${chapter.number} · <c:out value="${chapter.title}"/></p></c:if>
            </c:forEach>
            <p class="resume">
              <a class="button primary large" href="${root}${contents.resume.path}">Resume: <c:out value="${contents.resume.title}"/></a>
              <learn:progress count="${contents.count}"/>
            </p>
            <c:if test="${model.due > 0}">
              <p class="due"><a href="${root}/review">${model.due} question${model.due == 1 ? ' is' : 's are'} due for review</a></p>
            </c:if>
          </div>
        </c:when>
        <c:when test="${model.teachesSql}"><learn:showcase/></c:when>
      </c:choose>
    </section>
    <c:if test="${not contents.started and model.lessons > 0}">
      <section class="ways" aria-label="How it works">
        <div><h2>Read, and run</h2><p>${model.lessons} lesson${model.lessons == 1 ? '' : 's'}, with examples that you can change and run where they stand.</p></div>
        <c:if test="${model.exercises > 0}">
          <div><h2>Solve</h2><p>${model.exercises} exercise${model.exercises == 1 ? '' : 's'}, judged by what your code does, with a hint when you want one.</p></div>
        </c:if>
        <c:if test="${model.questions > 0}">
          <div><h2>Remember</h2><p>${model.questions} question${model.questions == 1 ? '' : 's'}. One that you miss comes back, less and less often, until you know it.</p></div>
        </c:if>
      </section>
    </c:if>
    <section id="contents">
      <h2>Contents</h2>
      <div class="chapters">
        <c:forEach var="chapter" items="${contents.chapters}">
          <c:if test="${not empty chapter.part}"><p class="part eyebrow"><c:out value="${chapter.part}"/></p></c:if>
          <%-- A long course opens only the chapter that the learner is in. --%>
          <details class="chapter" ${fn:length(contents.chapters) <= 5 or chapter.current ? 'open' : ''}>
            <summary>
              <h3><span class="number">${chapter.number}</span> <span><c:out value="${chapter.title}"/></span></h3>
              <learn:progress count="${chapter.count}"/>
            </summary>
            <learn:entries entries="${chapter.lessons}"/>
          </details>
        </c:forEach>
        <c:if test="${not empty contents.unplaced}">
          <details class="chapter" open>
            <summary><h3>${empty contents.chapters ? 'Exercises' : 'Private exercises'}</h3></summary>
            <learn:entries entries="${contents.unplaced}"/>
          </details>
        </c:if>
      </div>
    </section>
  </main>
</l:page>
