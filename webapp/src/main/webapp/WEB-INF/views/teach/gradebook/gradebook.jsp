<c:set var="book" value="${model.book}"/>
<c:set var="possible" value="${book.possible}"/>
<teach:frame title="Gradebook" tab="Gradebook">
  <div class="page-head">
    <h1>Gradebook</h1>
    <div class="actions"><a class="button" href="${root}${room.path}/second-looks">Second looks</a><a class="button" href="${root}${room.path}/gradebook.csv">Export CSV</a></div>
  </div>
  <c:choose>
    <c:when test="${empty book.rows or empty book.assignments}">
      <p class="empty">Scores appear here once ${empty book.rows ? 'learners have joined' : 'an assignment has opened'}.</p>
    </c:when>
    <c:otherwise>
      <teach:exports exports="${model.exports}" href="${root}${room.path}/gradebook.csv"/>
      <teach:legend/>
      <teach:table label="Scores" styleClass="book">
        <thead>
          <tr>
            <th>Learner</th>
            <c:forEach var="assignment" items="${book.assignments}">
              <th class="numeric"><a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a><small class="beneath">of ${assignment.possible}</small></th>
            </c:forEach>
            <th class="numeric">Total<small class="beneath">of ${possible}</small></th>
          </tr>
        </thead>
        <tbody>
          <c:forEach var="row" items="${book.rows}">
            <c:set var="points" value="${row.points}"/>
            <tr>
              <th scope="row"><c:out value="${row.learner.name}"/><small class="beneath"><c:out value="${row.learner.email}"/></small></th>
              <c:forEach var="result" items="${row.results}"><teach:cell href="${root}${result.assignment.path}/learners/${row.learner.id}" points="${result.points}" possible="${result.assignment.possible}" begun="${result.begun}" late="${result.late}" overridden="${result.overridden}" unmarked="${result.unmarked}"/></c:forEach>
              <td class="numeric strong">${points}<small class="beneath">${points.percentOf(possible)}%</small></td>
            </tr>
          </c:forEach>
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Mean of those who began</th>
            <c:forEach var="summary" items="${model.summaries}"><td class="numeric">${summary.begun == 0 ? '–' : summary.mean}</td></c:forEach>
            <td></td>
          </tr>
        </tfoot>
      </teach:table>
    </c:otherwise>
  </c:choose>
</teach:frame>
