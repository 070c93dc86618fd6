<c:set var="assignment" value="${model.assignment}"/>
<teach:frame title="Similar answers · ${assignment.title}" tab="Assignments">
  <h1>Similar answers</h1>
  <p class="muted"><a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a> · A high score is a reason to look, not proof. Nothing here changes a grade. The starter, and what many learners wrote alike, do not count.</p>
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
