<teach:frame title="Second looks" tab="Assignments">
  <div class="page-head"><h1>Second looks</h1></div>
  <c:if test="${empty model.looks}"><p class="empty">Nobody has asked for a second look.</p></c:if>
  <c:forEach var="one" items="${model.looks}">
    <c:set var="field" value="reply:${one.look.id}"/>
    <section class="panel work">
      <div class="split">
        <h2><c:out value="${one.assignment.title}"/>: <c:out value="${one.task.title}"/>&#32;<span class="pill ${one.look.open ? 'warn' : 'good'}">${one.look.open ? 'Open' : 'Answered'}</span></h2>
        <c:if test="${one.number > 0}"><a href="${root}${one.assignment.path}/marking/${one.number}/answers/${one.look.answer}?names=hidden">Open the answer and its mark</a></c:if>
      </div>
      <teach:secondLook look="${one.look}"/>
      <c:if test="${one.look.open or not empty model.typed.errors[field]}">
        <teach:form action="${room.path}/second-looks/${one.look.id}" styleClass="stack">
          <input type="hidden" name="seen" value="${fn:escapeXml(one.look.reply)}">
          <teach:textarea name="${field}" label="Your reply"/>
          <button class="button primary">Send the reply</button>
        </teach:form>
      </c:if>
    </section>
  </c:forEach>
</teach:frame>
