<c:set var="assignment" value="${model.assignment}"/>
<teach:frame title="Similar answers · ${model.title}" tab="Assignments">
  <h1><c:out value="${model.title}"/></h1>
  <p class="muted"><a href="${root}${assignment.path}/similar">Similar answers</a> · The marked parts are in both answers, apart from names, layout and comments.</p>
  <div class="halves">
    <c:forEach var="side" items="${model.sides}">
      <section class="panel compared">
        <h2><c:out value="${side.learner.name}"/></h2>
        <p class="muted key"><a href="${root}${assignment.path}/learners/${side.learner.id}/answers/${side.answer.id}">Arrived ${room.showExactly(side.answer.receivedAt)}</a></p>
        <c:forEach var="file" items="${side.files}">
          <c:if test="${side.answer.hasPaths()}"><p class="eyebrow"><c:out value="${file.path}"/></p></c:if>
          <pre class="written" tabindex="0"><c:forEach var="line" items="${file.lines}"><c:forEach var="part" items="${line}">${part.matches ? '<mark>' : ''}<c:out value="${part.text}"/>${part.matches ? '</mark>' : ''}</c:forEach>&#10;</c:forEach></pre>
        </c:forEach>
      </section>
    </c:forEach>
  </div>
</teach:frame>
