<teach:frame title="Roster" tab="Learners">
  <c:set var="roster" value="${model.roster}"/>
  <div class="page-head">
    <div>
      <h1>Preview of <c:out value="${model.fileName}"/></h1>
      <p class="muted"><c:out value="${roster.summary}"/>&#32;${roster.sound ? 'Nothing is imported until you say so.' : ''}</p>
    </div>
    <teach:form action="${room.path}/roster/import" styleClass="actions" upload="true">
      <input type="hidden" name="packed" value="${model.packed}">
      <input type="hidden" name="domain" value="${fn:escapeXml(model.domain)}">
      <a class="button" href="${root}${room.path}/learners">${roster.sound ? 'Cancel' : 'Choose another file'}</a>
      <c:if test="${roster.sound}"><button class="button primary">Import</button></c:if>
    </teach:form>
  </div>
  <c:if test="${not roster.sound}">
    <ul class="panel findings problems"><c:forEach var="problem" items="${roster.problems}"><li><c:out value="${problem}"/></li></c:forEach></ul>
  </c:if>
  <c:if test="${roster.sound}">
    <dl class="stats">
      <div><dt>To add</dt><dd>${model.count('ADD') + model.count('ADD_TO_CONFIRM')}</dd></div>
      <div><dt>To confirm afterwards</dt><dd>${model.count('ADD_TO_CONFIRM')}</dd></div>
      <div><dt>To update</dt><dd>${model.count('UPDATE')}</dd></div>
      <div><dt>Here already</dt><dd>${model.count('NONE')}</dd></div>
    </dl>
    <c:if test="${not empty roster.notes}">
      <ul class="notice findings"><c:forEach var="note" items="${roster.notes}"><li><c:out value="${note}"/></li></c:forEach></ul>
    </c:if>
    <c:if test="${not empty model.absent}">
      <p class="notice warn">In the class but not in this file, and not removed by it:
        <c:forEach var="learner" items="${model.absent}" varStatus="at"><c:out value="${learner.name += (at.last ? '.' : ', ')}"/></c:forEach>
      </p>
    </c:if>
    <teach:table label="The learners in the file">
      <thead><tr><th>Name</th><th>Email</th><th>Section</th><th>Student ID</th><th>The import will</th></tr></thead>
      <tbody>
        <c:forEach var="learner" items="${roster.learners}" varStatus="at">
          <c:set var="effect" value="${model.effects[at.index]}"/>
          <tr>
            <th scope="row"><c:out value="${learner.name}"/></th>
            <td><c:out value="${learner.email}"/></td>
            <td><c:out value="${learner.section}"/></td>
            <td><c:out value="${learner.studentId}"/></td>
            <td>
              <c:choose>
                <c:when test="${effect == 'ADD'}">Add them</c:when>
                <c:when test="${effect == 'ADD_TO_CONFIRM'}">Add them, and ask you whether they are the learner who joined with this address</c:when>
                <c:when test="${effect == 'UPDATE'}">Update their name, section or student ID</c:when>
                <c:otherwise><span class="muted">Leave them as they are</span></c:otherwise>
              </c:choose>
            </td>
          </tr>
        </c:forEach>
      </tbody>
    </teach:table>
  </c:if>
</teach:frame>
