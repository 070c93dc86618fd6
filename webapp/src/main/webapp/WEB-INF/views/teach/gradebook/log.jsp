<teach:frame title="Log" tab="Log">
  <h1>Changes to grades</h1>
  <c:if test="${not empty model.only}">
    <p class="muted">Those that affect <c:out value="${model.only.name}"/>. <a href="${root}${room.path}/log">Show all</a></p>
  </c:if>
  <c:choose>
    <c:when test="${empty model.lines}"><p class="empty">Overrides, marks, extensions, regrades and changes of points appear here.</p></c:when>
    <c:otherwise>
      <teach:table label="Changes, newest first" styleClass="grade-log">
        <thead><tr><th>When and who</th><th>Learner</th><th>Assignment</th><th>Change</th><th>Before</th><th>After</th></tr></thead>
        <tbody>
          <c:forEach var="line" items="${model.lines}">
            <c:set var="change" value="${line.change}"/>
            <tr>
              <td><span class="unbroken">${room.showExactly(change.at)}</span><small class="beneath"><c:out value="${change.author}"/></small></td>
              <td><c:out value="${line.learner}"/></td>
              <td><c:out value="${change.assignment}"/><small class="beneath"><c:out value="${change.task}"/></small></td>
              <td>${change.type.label()}</td>
              <td><c:out value="${empty change.before ? '–' : change.before}"/></td>
              <td><c:out value="${empty change.after ? '–' : change.after}"/></td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
    </c:otherwise>
  </c:choose>
  <c:if test="${model.older > 0}"><p><a class="button" href="${root}${room.path}/log?page=${model.older}&amp;learner=${model.only.id}">Older changes</a></p></c:if>
</teach:frame>
