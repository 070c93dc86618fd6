<c:set var="assignment" value="${model.result.assignment}"/>
<teach:frame title="Marks · ${assignment.title}">
  <div class="page-head">
    <div>
      <h1>Your marks</h1>
      <p class="muted"><a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a></p>
    </div>
    <teach:total result="${model.result}"/>
  </div>
  <c:if test="${empty model.marked}"><p class="empty">There are no marks to show. They appear when they are released, unless their task is in an exam now.</p></c:if>
  <c:forEach var="one" items="${model.marked}">
    <c:set var="id" value="${one.entry.attempt.answer}"/>
    <c:set var="field" value="reason:${id}"/>
    <c:set var="rubric" value="${one.score.hand.rubric}"/>
    <section class="panel work">
      <div class="split">
        <h2>${one.number}. <c:out value="${one.task.title}"/></h2>
        <p class="total"><b>${one.given}</b> of ${rubric.most(one.score.possible)} by hand</p>
      </div>
      <p class="muted">Your answer of ${room.show(one.entry.attempt.receivedAt)} is worth ${one.entry.points} of ${one.score.possible} in all${one.entry.daysLate > 0 ? ', after its late penalty' : ''}.
        ${one.score.overridden ? 'Your instructor set other points for this task.' : one.entry.points != one.score.points ? 'Another of your answers is worth more, and counts.' : ''}
        ${rubric.fromFull ? 'The mark started with all its points.' : ''}</p>
      <teach:markSummary mark="${one.mark}" rubric="${rubric}"/>
      <c:forEach var="file" items="${one.files}">
        <c:if test="${not empty file.name}"><h3><c:out value="${file.name}"/></h3></c:if>
        <ol class="numbered${one.task.question ? ' words' : ''}">
          <c:forEach var="line" items="${file.lines}">
            <li><span>${line.number}</span><code><c:out value="${line.text}"/></code>
              <c:if test="${not empty line.comment}"><p class="remark"><b>Comment:</b>&#32;<c:out value="${line.comment}"/></p></c:if>
            </li>
          </c:forEach>
        </ol>
      </c:forEach>
      <c:forEach var="look" items="${one.secondLooks}"><teach:secondLook look="${look}"/></c:forEach>
      <c:if test="${one.asking}"><p class="muted">Your request waits for a reply.</p></c:if>
      <c:if test="${not one.asking or not empty model.typed.errors[field]}">
        <details class="aside" ${empty model.typed.errors[field] ? '' : 'open'}>
          <summary>Ask for a second look</summary>
          <teach:form action="${assignment.path}/marks/${id}/second-look" styleClass="stack">
            <teach:textarea name="${field}" label="What should the marker look at?"/>
            <button class="button">Send the request</button>
          </teach:form>
        </details>
      </c:if>
    </section>
  </c:forEach>
</teach:frame>
