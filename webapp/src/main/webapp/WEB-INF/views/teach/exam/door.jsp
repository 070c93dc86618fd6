<c:set var="result" value="${model.result}"/>
<c:set var="assignment" value="${result.assignment}"/>
<c:set var="exam" value="${result.terms.exam}"/>
<c:set var="tasks" value="${result.assignment.tasksEach}"/>
<teach:frame title="${assignment.title}">
  <h1><c:out value="${assignment.title}"/>&#32;<span class="pill">Exam</span></h1>
  <teach:terms assignment="${assignment}" terms="${result.terms}"/>
  <c:choose>
    <c:when test="${model.stage == 'READY'}">
      <teach:form action="${assignment.path}/start" styleClass="panel stack">
        <p>If you start now, you have <b>${model.minutes == 0 ? 'less than a minute' : model.minutes == 1 ? '1 minute' : model.minutes += ' minutes'}</b>. The time keeps running if you leave the page.</p>
        <p>Your work is saved as you type, so you can go on at another computer. At the end, whatever you have not submitted is submitted for you.</p>
        <c:if test="${not empty exam.settings.code}">
          <teach:field name="code" label="Access code" help="Your instructor gives it to you." more='required autocomplete="off" autocapitalize="off" spellcheck="false"'/>
        </c:if>
        <div class="actions"><button class="button primary">Start the exam</button></div>
      </teach:form>
    </c:when>
    <c:when test="${exam.started()}">
      <div class="panel stack">
        <h2>Your exam is handed in</h2>
        <p>It ended on ${room.showExactly(result.terms.closes)}. Lectern has your answers to ${model.answered} of ${tasks}&#32;${tasks == 1 ? 'task' : 'tasks'}.</p>
        <p>You will see your answers and points here when your instructor releases the results.</p>
      </div>
    </c:when>
    <c:otherwise><p class="empty">This exam has closed, and you did not start it. Your instructor can give you more time.</p></c:otherwise>
  </c:choose>
</teach:frame>
