<c:set var="regrade" value="${model.regrade}"/>
<c:set var="moves" value="${fn:length(model.lines)}"/>
<teach:frame title="Regrade" tab="Assignments">
  <div class="page-head">
    <div>
      <h1>Regrade <span class="pill${regrade.applied ? ' good' : ' warn'}">${regrade.applied ? 'Applied' : regrade.running ? 'Running' : 'Preview'}</span></h1>
      <p class="muted"><c:forEach var="entry" items="${model.entries}"><c:out value="${entry.title} · "/></c:forEach>${room.show(regrade.applied ? regrade.appliedAt : regrade.startedAt)}</p>
    </div>
    <c:if test="${not regrade.applied}">
      <teach:form action="${regrade.path}/discard" styleClass="actions">
        <l:confirm id="discard" label="Discard" question="Discard this regrade?" yes="Discard the regrade">Its new verdicts are dropped, and no score moves.</l:confirm>
        <c:if test="${not regrade.running}"><button class="button primary" formaction="${root}${regrade.path}/apply">Apply</button></c:if>
      </teach:form>
    </c:if>
  </div>
  <c:choose>
    <c:when test="${regrade.running}">
      <div class="panel running" data-running>
        <progress value="${regrade.done}" max="${regrade.total}" aria-label="Answers graded again"></progress>
        <p>${regrade.done} of ${regrade.total} answers are graded again. Learners' new answers go first. You can leave this page, or <a href="${root}${regrade.path}">reload it</a>.</p>
      </div>
    </c:when>
    <c:otherwise>
      <dl class="stats">
        <div><dt>Answers</dt><dd>${regrade.total}</dd></div>
        <div><dt>Changed verdicts</dt><dd>${regrade.changed}</dd></div>
        <div><dt>Scores up</dt><dd>${model.gains}</dd></div>
        <div><dt>Scores down</dt><dd>${moves - model.gains}</dd></div>
      </dl>
      <c:if test="${regrade.failed > 0}">
        <p class="notice bad">Lectern could not grade ${regrade.failed} of the answers, which keep their verdicts. <code>lectern check</code> shows whether the exercise is broken.</p>
      </c:if>
      <c:if test="${not empty model.unmatched}">
        <h2>Responses that keep their verdicts</h2>
        <p class="notice">The options or lines of these questions have changed, so these responses cannot be judged again.
          To regrade them, put the old wording back first.</p>
        <teach:table label="Responses that keep their verdicts">
          <thead><tr><th>Response</th><th>Learners</th></tr></thead>
          <tbody>
            <c:forEach var="one" items="${model.unmatched}">
              <tr class="unmatched">
                <td class="task"><c:out value="${one.response}"/><small class="beneath"><c:out value="${one.entry.title}"/></small></td>
                <td class="task"><c:forEach var="name" items="${one.learners}" varStatus="at"><c:out value="${name}"/>${at.last ? '' : ', '}</c:forEach></td>
              </tr>
            </c:forEach>
          </tbody>
        </teach:table>
      </c:if>
      <c:if test="${moves == 0}"><p class="empty">No score ${regrade.applied ? 'moved' : 'would move'}.</p></c:if>
      <c:if test="${moves > 0}">
        <h2>Scores that ${regrade.applied ? 'moved' : 'would move'}</h2>
        <teach:table label="Scores before and after">
          <thead><tr><th>Learner</th><th>Task</th><th class="numeric">Before</th><th class="numeric">After</th><th class="numeric">Change</th></tr></thead>
          <tbody>
            <c:forEach var="line" items="${model.lines}">
              <c:set var="move" value="${line.move}"/>
              <tr>
                <th scope="row">
                  <c:choose>
                    <c:when test="${empty line.sheet}"><c:out value="${move.learnerName}"/></c:when>
                    <c:otherwise><a href="${root}${line.sheet}"><c:out value="${move.learnerName}"/></a></c:otherwise>
                  </c:choose>
                </th>
                <td class="task"><c:out value="${line.entry.title}"/><small class="beneath"><c:out value="${move.assignmentTitle}"/></small></td>
                <td class="numeric">${move.before}</td>
                <td class="numeric">${move.after}</td>
                <td class="numeric"><span class="pill ${move.gain ? 'good' : 'bad'}">${move.gain ? '+' : ''}${move.change}</span></td>
              </tr>
            </c:forEach>
          </tbody>
        </teach:table>
      </c:if>
    </c:otherwise>
  </c:choose>
</teach:frame>
