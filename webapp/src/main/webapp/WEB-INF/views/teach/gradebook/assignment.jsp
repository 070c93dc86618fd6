<c:set var="summary" value="${model.summary}"/>
<c:set var="assignment" value="${summary.assignment}"/>
<c:set var="learners" value="${fn:length(model.book.rows)}"/>
<teach:frame title="${assignment.title}" tab="Assignments">
  <div class="page-head">
    <h1><c:out value="${assignment.title}"/>&#32;<teach:phase terms="${assignment.terms}" now="${model.now}"/></h1>
    <div class="actions">
      <a class="button" href="${root}${assignment.path}/marking">Marking</a>
      <c:if test="${not empty assignment.terms.exam}"><a class="button primary" href="${root}${assignment.path}/live">Live page</a></c:if>
      <a class="button" href="${root}${assignment.path}/scores.csv">Export CSV</a>
      <c:if test="${assignment.has('EXERCISE')}"><a class="button" href="${root}${assignment.path}/similar">Similar answers</a></c:if>
      <a class="button" href="${root}${assignment.path}/preview">View as a learner</a>
      <c:if test="${teaches}"><a class="button" href="${root}${assignment.path}/edit">Edit</a></c:if>
    </div>
  </div>
  <teach:terms assignment="${assignment}" terms="${assignment.terms}"/>
  <c:if test="${not empty assignment.terms.exam and empty assignment.terms.exam.released and assignment.terms.phase(model.now) == 'CLOSED'}">
    <p class="notice warn">The results are not released, so the tasks are still closed to learners. Release them on the live page.</p>
  </c:if>

  <h2>Tasks</h2>
  <c:if test="${teaches and summary.changed > 0 and summary.begun > 0}">
    <p class="notice warn">${summary.changed == 1 ? 'A task has' : summary.changed += ' tasks have'} changed in the course. Earlier answers keep their verdicts until you regrade.</p>
  </c:if>
  <teach:form action="${assignment.path}/regrade">
    <teach:table label="Tasks">
      <thead><tr><th class="numeric">No.</th><th>Task</th><th class="numeric">Points</th><th>Progress</th><th>Wrong answers</th><c:if test="${teaches}"><th>Regrade</th></c:if></tr></thead>
      <tbody>
        <c:forEach var="task" items="${model.tasks}" varStatus="at">
          <tr>
            <td class="numeric muted">${at.count}</td>
            <th scope="row" class="task"><teach:title entry="${task.entry}" href="${task.entry.path}"/><c:if test="${assignment.tasks[at.index].pooled}">&#32;<span class="pill">Pool</span></c:if></th>
            <td class="numeric">${task.points}</td>
            <td class="measure">
              <teach:bar good="${task.solved}" fair="${task.tried - task.solved}" rest="${learners - task.tried}" restTone="idle"/>
              <small class="beneath">${task.solved} solved, of ${task.tried} who tried</small>
            </td>
            <td><a href="${root}${assignment.path}/mistakes/${at.count}">Mistakes<span class="unseen"> in task ${at.count}</span></a></td>
            <c:if test="${teaches}"><td>
              <c:if test="${not task.entry.removed}">
                <label class="check">
                  <input type="checkbox" name="item" value="${fn:escapeXml(task.entry.key)}" ${task.changed ? 'checked' : ''}>
                  <span class="unseen">Regrade task ${at.count}</span>
                  <c:if test="${task.changed and task.tried > 0}"><span class="pill warn">Changed</span></c:if>
                </label>
              </c:if>
            </td></c:if>
          </tr>
        </c:forEach>
      </tbody>
    </teach:table>
    <c:if test="${teaches}"><div class="actions end">
      <span class="muted">No score moves until you have seen the preview.</span>
      <button class="button${summary.changed > 0 and summary.begun > 0 ? ' primary' : ''}" data-needs="item">Preview a regrade</button>
    </div></c:if>
  </teach:form>
  <h2>Scores</h2>
  <c:choose>
    <c:when test="${learners == 0}"><p class="empty">Nobody has joined yet. <c:if test="${teaches}"><a href="${root}${room.path}/learners">Bring in your learners.</a></c:if></p></c:when>
    <c:otherwise>
      <teach:legend/>
      <teach:table label="Scores" styleClass="book">
        <thead>
          <tr>
            <th>Learner</th>
            <c:forEach var="task" items="${model.tasks}" varStatus="at">
              <th class="numeric" title="${fn:escapeXml(task.entry.title)}">Task ${at.count}<small class="beneath">of ${task.points}</small></th>
            </c:forEach>
            <th class="numeric">Total<small class="beneath">of ${assignment.possible}</small></th>
          </tr>
        </thead>
        <tbody>
          <c:forEach var="row" items="${model.book.rows}">
            <c:set var="result" value="${row.results[0]}"/>
            <c:set var="sheet" value="${root}${assignment.path}/learners/${row.learner.id}"/>
            <tr>
              <th scope="row">
                <a href="${sheet}"><c:out value="${row.learner.name}"/></a>
                <c:if test="${result.extension.granted}">&#32;<span class="pill">Extension</span></c:if>
                <small class="beneath"><c:out value="${row.learner.email}"/></small>
              </th>
              <c:forEach var="score" items="${result.scores}" varStatus="at">
                <c:choose>
                  <c:when test="${result.drew(at.index)}"><teach:cell href="${sheet}#task-${at.count}" points="${score.points}" possible="${score.possible}" begun="${score.begun}" late="${score.late}" overridden="${score.overridden}" unmarked="${score.unmarked}"/></c:when>
                  <c:otherwise><td class="numeric muted unbroken">not drawn</td></c:otherwise>
                </c:choose>
              </c:forEach>
              <td class="numeric strong">${result.points}</td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
    </c:otherwise>
  </c:choose>
  <teach:exports exports="${model.exports}" href="${root}${assignment.path}/scores.csv"/>
</teach:frame>
