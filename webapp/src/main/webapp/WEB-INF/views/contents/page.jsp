<l:page>
  <main id="main" class="front">
    <section class="hero">
      <h1><c:out value="${courseTitle}"/></h1>
      <c:if test="${not empty model.description}"><p class="lede"><c:out value="${model.description}"/></p></c:if>
      <c:if test="${not empty model.resume}">
        <p class="resume">
          <a class="button primary large" href="${root}${model.resume.path}">
            <c:out value="${model.started ? 'Resume: ' += model.resume.title : 'Start the course'}"/>
          </a>
          <c:choose>
            <c:when test="${model.started}"><l:progress count="${model.count}"/></c:when>
            <c:otherwise><span>No account needed, and nothing to install.</span></c:otherwise>
          </c:choose>
        </p>
      </c:if>
    </section>
    <section id="contents">
      <h2 class="unseen">Contents</h2>
      <c:forEach var="chapter" items="${model.chapters}">
        <c:if test="${not empty chapter.part}"><p class="part eyebrow"><c:out value="${chapter.part}"/></p></c:if>
        <%-- A long course opens only the chapter that the learner is in. --%>
        <details class="chapter" ${fn:length(model.chapters) <= 5 or chapter.current ? 'open' : ''}>
          <summary>
            <h3><span class="number">${chapter.number}</span> <c:out value="${chapter.title}"/></h3>
            <l:progress count="${chapter.count}"/>
          </summary>
          <l:entries entries="${chapter.lessons}"/>
        </details>
      </c:forEach>
      <c:if test="${not empty model.unplaced}">
        <details class="chapter" open>
          <summary><h3>${empty model.chapters ? 'Exercises' : 'More exercises'}</h3></summary>
          <l:entries entries="${model.unplaced}"/>
        </details>
      </c:if>
    </section>
  </main>
</l:page>
