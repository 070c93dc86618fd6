<teach:frame title="Mistakes in ${model.entry.title}" tab="Insights">
  <div class="page-head">
    <div>
      <h1>Mistakes</h1>
      <p class="muted"><b><c:out value="${model.entry.title}"/></b> · <a href="${root}${model.assignment.path}"><c:out value="${model.assignment.title}"/></a> · tried by ${model.tried}</p>
    </div>
    <c:if test="${not model.entry.removed}"><div class="actions"><a class="button" href="${fn:escapeXml(root += model.entry.path)}">Open the task</a></div></c:if>
  </div>
  <c:if test="${empty model.groups}"><p class="empty">Nobody has given a wrong answer yet.</p></c:if>
  <c:forEach var="group" items="${model.groups}">
    <c:set var="makers" value="${fn:length(group.makers)}"/>
    <c:set var="unsolved" value="${group.unsolved}"/>
    <section class="panel work mistake">
      <div class="split">
        <h2>${makers}&#32;${makers == 1 ? 'learner' : 'learners'}&#32;<span class="pill"><c:out value="${group.mistake.kind}"/></span></h2>
        <div class="measure">
          <teach:bar good="${makers - unsolved}" fair="${unsolved}" rest="${model.tried - makers}" restTone="idle"/>
          <small class="beneath">${makers - unsolved} of them solved it</small>
        </div>
      </div>
      <c:if test="${not empty group.mistake.description}"><p><c:out value="${group.mistake.description}"/></p></c:if>
      <pre class="written" tabindex="0"><c:out value="${group.example}"/></pre>
      <details ${makers <= 8 ? 'open' : ''}>
        <summary>Their answers</summary>
        <ul class="names">
          <c:forEach var="maker" items="${group.makers}">
            <li>
              <a href="${root}${model.assignment.path}/learners/${maker.learner.id}/answers/${maker.answer}"><c:out value="${maker.learner.name}"/></a>
              <c:if test="${not maker.solvedSince}">&#32;<span class="pill warn">Not solved</span></c:if>
            </li>
          </c:forEach>
        </ul>
      </details>
    </section>
  </c:forEach>
  <c:if test="${model.rarer > 0}"><p class="muted">Rarer mistakes that are not shown: ${model.rarer}.</p></c:if>
</teach:frame>
