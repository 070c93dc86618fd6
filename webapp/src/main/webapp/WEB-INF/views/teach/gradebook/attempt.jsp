<c:set var="entries" value="${model.score.entries}"/>
<c:set var="entry" value="${entries[model.index]}"/>
<c:set var="sheet" value="${root}${model.assignment.path}/learners/${model.learner.id}"/>
<teach:frame title="${model.learner.name} · ${model.entry.title}" tab="Gradebook">
  <div class="page-head">
    <div>
      <h1><c:out value="${model.entry.title}"/></h1>
      <p class="muted">Answer ${model.index + 1} of ${fn:length(entries)} by <a href="${sheet}#task-${model.position}"><c:out value="${model.learner.name}"/></a>, in <c:out value="${model.assignment.title}"/></p>
    </div>
    <nav class="actions" aria-label="Other answers">
      <c:if test="${model.index > 0}"><a class="button" href="${sheet}/answers/${entries[model.index - 1].attempt.answer}">← Earlier</a></c:if>
      <c:if test="${model.index + 1 < fn:length(entries)}"><a class="button" href="${sheet}/answers/${entries[model.index + 1].attempt.answer}">Later →</a></c:if>
    </nav>
  </div>
  <dl class="terms">
    <div><dt>Arrived</dt><dd>${room.showExactly(entry.attempt.receivedAt)}</dd></div>
    <div><dt>Standing</dt><dd><teach:counts entry="${entry}"/></dd></div>
    <div><dt>Worth</dt><dd>${entry.points} of ${model.score.possible} points</dd></div>
  </dl>
  <teach:asked answer="${entry.attempt.answer}"/>
  <pre class="written" tabindex="0"><c:out value="${model.written}"/></pre>
  <c:forEach var="revision" items="${model.history}" varStatus="at">
    <section class="panel work">
      <div class="split">
        <h2>${at.first ? 'Verdict' : 'Earlier verdict'}&#32;<teach:status status="${revision.verdict.status}"/></h2>
        <p class="muted">${at.last ? 'Graded' : 'Regraded'} on ${room.show(revision.gradedAt)}</p>
      </div>
      <pre class="written wrapped" tabindex="0"><c:out value="${revision.verdict.feedback}"/></pre>
      <c:if test="${not empty revision.verdict.tests}">
        <ul class="people">
          <c:forEach var="test" items="${revision.verdict.tests}">
            <li><span class="pill ${test.passed ? 'good' : 'bad'}">${test.passed ? 'Passed' : 'Failed'}</span> <c:out value="${test.name}"/></li>
          </c:forEach>
        </ul>
      </c:if>
    </section>
  </c:forEach>
</teach:frame>
