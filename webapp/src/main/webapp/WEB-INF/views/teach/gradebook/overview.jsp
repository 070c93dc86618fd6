<teach:frame title="Assignments" tab="Assignments">
  <div class="page-head">
    <div>
      <h1><c:out value="${room.name}"/></h1>
      <p class="muted"><a href="${root}${room.path}/${teaches ? 'learners' : 'gradebook'}">${model.learners}&#32;${model.learners == 1 ? 'learner' : 'learners'}</a> · times are in ${room.zone}</p>
    </div>
    <c:if test="${teaches}"><div class="actions"><a class="button primary" href="${root}${room.path}/assignments/new">New assignment</a></div></c:if>
  </div>
  <c:forEach var="regrade" items="${model.regrades}">
    <c:if test="${not regrade.applied}">
      <p class="notice warn">A regrade is ${regrade.running ? 'running' : 'ready, and not yet applied'}. <a href="${root}${regrade.path}">Open it</a></p>
    </c:if>
  </c:forEach>
  <c:choose>
    <c:when test="${empty model.summaries}">
      <div class="empty">
        <h2>No assignments yet</h2>
        <p>An assignment is a set of the course's exercises and questions, with points and a deadline.</p>
      </div>
    </c:when>
    <c:otherwise>
      <teach:table label="Assignments">
        <thead><tr><th>Assignment</th><th>State</th><th>Due</th><th>Progress</th><th class="numeric">Mean points</th></tr></thead>
        <tbody>
          <c:forEach var="line" items="${model.summaries}">
            <c:set var="assignment" value="${line.assignment}"/>
            <tr>
              <th scope="row">
                <a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a>
                <small class="beneath">${assignment.tasksEach}&#32;${assignment.tasksEach == 1 ? 'task' : 'tasks'}</small>
              </th>
              <td>
                <teach:phase terms="${assignment.terms}" now="${model.now}"/>
                <c:if test="${line.changed > 0 and line.begun > 0}">&#32;<span class="pill warn">${line.changed} changed</span></c:if>
              </td>
              <td class="unbroken">${room.show(assignment.terms.due)}</td>
              <td class="measure">
                <teach:bar good="${line.finished}" fair="${line.begun - line.finished}" rest="${model.learners - line.begun}" restTone="idle"/>
                <small class="beneath">${line.finished} finished, ${line.begun - line.finished} under way</small>
              </td>
              <td class="numeric unbroken">${line.begun == 0 ? '–' : line.mean}&#32;<span class="muted">of ${assignment.possible}</span></td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
    </c:otherwise>
  </c:choose>
  <c:if test="${model.regrades.stream().anyMatch(regrade -> regrade.applied).orElse(false)}">
    <h2>Regrades</h2>
    <ul>
      <c:forEach var="regrade" items="${model.regrades}">
        <c:if test="${regrade.applied}">
          <li><a href="${root}${regrade.path}">${room.show(regrade.appliedAt)}</a>: ${regrade.changed} of ${regrade.total} verdicts changed</li>
        </c:if>
      </c:forEach>
    </ul>
  </c:if>
</teach:frame>
