<c:set var="assignment" value="${model.assignment}"/>
<c:set var="exam" value="${assignment.terms.exam}"/>
<c:set var="typed" value="${model.typed}"/>
<teach:frame title="Live · ${assignment.title}" tab="Assignments">
  <div class="page-head">
    <h1><c:out value="${assignment.title}"/>&#32;<teach:phase terms="${assignment.terms}" now="${model.now}"/></h1>
    <div class="actions"><a class="button" href="${root}${assignment.path}">Scores</a></div>
  </div>
  <teach:terms assignment="${assignment}" terms="${assignment.terms}"/>
  <c:if test="${not empty exam.settings.code}"><p>Access code: <b><c:out value="${exam.settings.code}"/></b></p></c:if>

  <c:if test="${teaches}">
    <teach:form action="${assignment.path}/time" styleClass="panel stack">
      <l:once/>
      <div class="row">
        <label class="field">Who
          <select name="learner" required aria-invalid="${not empty typed.errors.learner}">
            <option value="">Choose</option>
            <option value="all" ${typed.values.learner == 'all' ? 'selected' : ''}>Everyone who has not handed in</option>
            <c:forEach var="row" items="${model.learners}">
              <option value="${row.member.id}" ${typed.values.learner == ('' += row.member.id) ? 'selected' : ''}><c:out value="${row.member.name} (${row.member.email})"/></option>
            </c:forEach>
          </select>
          <small class="${empty typed.errors.learner ? '' : 'error'}"><c:out value="${empty typed.errors.learner ? 'A learner whose exam is over gets back in, for that long from now.' : typed.errors.learner}"/></small>
        </label>
        <teach:field name="minutes" type="number" label="Minutes to add" help="A negative number takes added time back." more='required min="-1440" max="1440"'/>
      </div>
      <div class="actions"><button class="button">Add time</button></div>
    </teach:form>
  </c:if>

  <div data-live="${root}${assignment.path}/live">
    <div class="page-head">
      <h2>${model.count('Writing')} writing, ${model.count('Handed in') + model.count('Time over')} finished, ${model.count('Not started')} not started</h2>
      <teach:form action="${assignment.path}/release">
        <c:choose>
          <c:when test="${not teaches}"/>
          <c:when test="${not empty exam.released}">
            <span class="muted">Released on ${room.show(exam.released)}.</span>&#32;<button class="button" name="withdraw" value="yes">Hide the results again</button>
          </c:when>
          <c:when test="${model.finished}">
            <l:confirm id="release" label="Release the results" styleClass="primary" question="Release the results?" yes="Release them">Learners then see the tasks, their verdicts and points, and the solutions.</l:confirm>
          </c:when>
          <c:otherwise><span class="muted">You can release the results when the exam is over.</span></c:otherwise>
        </c:choose>
      </teach:form>
    </div>
    <teach:table label="Learners">
      <thead><tr><th>Learner</th><th>State</th><th>Started</th><th>End</th><th class="numeric">Extra minutes</th><th class="numeric">Tasks with work</th></tr></thead>
      <tbody>
        <c:forEach var="row" items="${model.learners}">
          <tr>
            <th scope="row"><a href="${root}${assignment.path}/learners/${row.member.id}"><c:out value="${row.member.name}"/></a><small class="beneath"><c:out value="${row.member.email}"/></small></th>
            <td><span class="pill${row.state == 'Writing' ? ' good' : ''}">${row.state}</span></td>
            <td class="unbroken">${row.exam.started() ? room.show(row.exam.sitting.started) : '–'}</td>
            <td class="unbroken">${row.state == 'Writing' ? 'In ' += row.minutesLeft += ' min' : row.exam.started() ? room.show(row.end) : '–'}</td>
            <td class="numeric">${row.exam.extraMinutes}</td>
            <td class="numeric">${row.answered}</td>
          </tr>
        </c:forEach>
      </tbody>
    </teach:table>
    <p class="muted">As of ${room.showExactly(model.now)}. This list updates itself.</p>
  </div>
</teach:frame>
