<c:set var="result" value="${model.result}"/>
<c:set var="assignment" value="${result.assignment}"/>
<%-- Each card sends this with its answers. --%>
<c:set var="pageAssignment" value="${assignment.id}" scope="request"/>
<c:set var="writing" value="${not empty result.terms.exam and result.terms.stage(model.now) == 'RUNNING'}"/>
<l:page title="${assignment.title} · ${room.name}" interactive="true" styles="classes exam" script="${writing ? 'exam' : ''}">
  <main id="main" class="page homework">
    <p class="crumbs"><a href="${root}/classes">Classes</a> <a href="${root}${room.path}"><c:out value="${room.name}"/></a></p>
    <c:if test="${not empty preview}">
      <p class="notice" id="preview">This is what a learner sees once the assignment has opened. Your answers are in no gradebook, and no limit stops you. ${empty result.terms.exam ? '' : 'Here the exam has no clock, saves no drafts, and hides no verdict or hint.'} <a href="${root}${assignment.path}">Back to the scores</a></p>
    </c:if>
    <div class="page-head">
      <h1><c:out value="${assignment.title}"/>&#32;<teach:phase terms="${result.terms}" now="${model.now}"/></h1>
      <c:if test="${not result.withheld(model.now)}"><teach:total result="${result}"/></c:if>
    </div>
    <c:if test="${writing}"><teach:examBar result="${result}" now="${model.now}"/></c:if>
    <teach:terms assignment="${assignment}" terms="${result.terms}" extended="${result.terms.due != assignment.terms.due}"/>
    <p class="muted key">${writing or (not empty preview and not empty result.terms.exam) ? 'Your work is saved as you type. At the end, whatever you have not submitted is submitted for you.' : empty result.terms.exam ? 'Each answer is handed in as you submit it.' : 'The exam is over. What you submit now is practice.'} ${assignment.limited ? 'Run uses no attempt, and neither does an answer that Lectern cannot judge.' : ''}</p>
    <c:forEach var="part" items="${model.parts}">
      <c:choose>
        <c:when test="${not empty part.exercise}"><learn:exercise card="${part.exercise}" heading="h2"/></c:when>
        <c:when test="${not empty part.question}"><learn:question card="${part.question}" lesson="${part.lesson}"/></c:when>
        <c:when test="${not part.entry.removed}">
          <section class="card"><p>This task is closed for now, because it is in one of your exams.</p></section>
        </c:when>
        <c:otherwise>
          <section class="card">
            <h2 class="card-title"><c:out value="${part.entry.title}"/></h2>
            <p>This is no longer in the course. Any points that you earned on it stay.</p>
            <teach:assigned type="${part.entry.item.type}" id="${part.entry.item.id}"/>
          </section>
        </c:otherwise>
      </c:choose>
    </c:forEach>
  </main>
</l:page>
