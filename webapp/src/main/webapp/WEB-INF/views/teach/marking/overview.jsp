<c:set var="assignment" value="${model.assignment}"/>
<teach:frame title="Marking · ${assignment.title}" tab="Assignments">
  <div class="page-head">
    <div>
      <h1>Marking</h1>
      <p class="muted"><a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a></p>
    </div>
    <div class="actions"><a class="button" href="${root}${room.path}/second-looks">Second looks (${model.secondLooks})</a></div>
  </div>
  <teach:table label="Tasks">
    <thead><tr><th class="numeric">No.</th><th>Task</th><th>By hand</th><th>Progress</th><th>Answers</th></tr></thead>
    <tbody>
      <c:forEach var="task" items="${model.tasks}">
        <c:set var="expected" value="${task.byHand.hundredths > 0 or not empty task.rubric.items}"/>
        <tr>
          <td class="numeric muted">${task.number}</td>
          <th scope="row" class="task"><teach:title entry="${task.entry}" href="${task.entry.path}"/></th>
          <td class="unbroken">${task.byHand} of ${task.possible} points
            <c:if test="${teaches}"><small class="beneath"><a href="${root}${task.path}/rubric">${task.rubric.version == 0 ? 'Add a rubric' : 'Edit the rubric'}<span class="unseen"> for task ${task.number}</span></a></small></c:if>
          </td>
          <td class="unbroken">${task.marked} marked<c:if test="${expected and task.waiting > 0}">&#32;<span class="pill warn">${task.waiting} to mark</span></c:if></td>
          <td class="unbroken">
            <c:if test="${empty task.papers}"><span class="muted">None yet</span></c:if>
            <c:if test="${not empty task.papers}">
              <a class="button small" href="${root}${task.path}">Mark<span class="unseen"> task ${task.number}</span></a>
              <a class="button small" href="${root}${task.path}?names=hidden">Mark<span class="unseen"> task ${task.number}</span> without names</a>
            </c:if>
          </td>
        </tr>
      </c:forEach>
    </tbody>
  </teach:table>
  <h2>Release</h2>
  <c:if test="${not empty assignment.terms.exam and empty assignment.terms.exam.released}">
    <p class="notice">This is an exam. Learners see no marks until you also release its results, on the <a href="${root}${assignment.path}/live">live page</a>.</p>
  </c:if>
  <p>${model.released ? 'Learners see their marks, and each change that you save.' : 'Learners see only their automatic points. Marks, items and comments are hidden.'}</p>
  <c:if test="${teaches}">
    <c:if test="${model.running and not model.released}"><p class="notice warn">Learners can still answer. If you release now, they can use your comments to do so.</p></c:if>
    <teach:form action="${assignment.path}/marking/release">
      <button class="button${model.released ? '' : ' primary'}" name="shown" value="${not model.released}">${model.released ? 'Hide the marks again' : 'Release the marks'}</button>
    </teach:form>
  </c:if>
</teach:frame>
