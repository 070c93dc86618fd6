<c:set var="assignment" value="${model.assignment}"/>
<teach:frame title="Similar answers · ${assignment.title}" tab="Assignments">
  <h1>Similar answers</h1>
  <p class="muted"><a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a> · A high score is a reason to look, not proof. Nothing here changes a grade. The starter, and what many learners wrote alike, do not count.</p>
  <c:if test="${model.variants.pending > 0}">
    <p class="notice warn">Wrong answers are being graded for other learners' variants. ${model.variants.pending} of these trials are left. Reload the page to go on.</p>
  </c:if>
  <c:if test="${not empty model.variants.right}">
    <h2>Right for another learner's variant</h2>
    <teach:table label="Answers that are right for another variant" styleClass="other-variant">
      <thead><tr><th>Answer</th><th>Task</th><th>Wrong for their own</th><th>Right for</th></tr></thead>
      <tbody>
        <c:forEach var="trial" items="${model.variants.right}">
          <tr>
            <th scope="row"><a href="${root}${assignment.path}/learners/${trial.learner.id}/answers/${trial.answer.id}"><c:out value="${trial.learner.name}"/></a><small class="beneath">${room.showExactly(trial.answer.receivedAt)}</small></th>
            <td><c:out value="${trial.title}"/></td>
            <td><c:out value="${trial.own}"/></td>
            <td><c:out value="${trial.other}"/><small class="beneath">The variant of <c:forEach var="holder" items="${trial.holders}" varStatus="at"><c:out value="${holder.name += (at.last ? '' : ', ')}"/></c:forEach></small></td>
          </tr>
        </c:forEach>
      </tbody>
    </teach:table>
    <h2>Pairs</h2>
  </c:if>
  <c:choose>
    <c:when test="${empty model.pairs}"><p class="empty">No two answers in Java, SQL or JavaScript are notably alike.</p></c:when>
    <c:otherwise>
      <teach:table label="Pairs, the most alike first">
        <thead><tr><th class="numeric">Alike</th><th>Learners</th><th>Task</th></tr></thead>
        <tbody>
          <c:forEach var="pair" items="${model.pairs}">
            <tr>
              <td class="numeric strong">${pair.percent}%</td>
              <th scope="row"><a href="${root}${assignment.path}/similar?task=${pair.task}&amp;a=${pair.a.id}&amp;b=${pair.b.id}"><c:out value="${pair.a.name} and ${pair.b.name}"/></a></th>
              <td>${pair.task}. <c:out value="${pair.title}"/></td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
    </c:otherwise>
  </c:choose>
</teach:frame>
