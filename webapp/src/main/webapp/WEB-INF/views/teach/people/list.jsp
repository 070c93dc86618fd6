<l:page title="Classes" styles="classes" script="classes">
  <main id="main" class="page">
    <h1>Classes</h1>
    <teach:done/>
    <c:if test="${not empty model.offered}">
      <section class="panel offer">
        <h2>Join <c:out value="${model.offered.room.name}"/>?</h2>
        <p>It is taught by <c:out value="${model.offered.instructors}"/>. <teach:consent/></p>
        <teach:form action="/classes/join" styleClass="actions">
          <button class="button primary" name="code" value="${model.offered.room.joinCode}">Join the class</button>
          <a class="button quiet" href="${root}/classes">Not now</a>
        </teach:form>
      </section>
    </c:if>
    <c:if test="${not empty model.classes}">
      <ul class="tiles">
        <c:forEach var="line" items="${model.classes}">
          <li>
            <a href="${root}${line.room.path}">
              <span><b><c:out value="${line.room.name}"/></b><small class="beneath"><c:out value="${line.instructors}"/></small></span>
              <c:if test="${line.seat.staff()}"><span class="pill good">${line.seat == 'ASSISTANT' ? 'You assist here' : 'You teach this'}</span></c:if>
            </a>
          </li>
        </c:forEach>
      </ul>
    </c:if>
    <c:if test="${empty model.offered}">
      <c:if test="${empty model.classes}">
        <p class="empty">${model.instructor ? 'You have no class yet. Make one below.' : 'You are in no class yet. The whole course is open to you without one.'}</p>
      </c:if>
      <c:if test="${model.instructor}">
        <section class="panel">
          <h2>Make a class</h2>
          <teach:form action="/classes" styleClass="stack">
            <l:once/>
            <div class="row">
              <teach:field name="name" label="Name" help="Such as Web Databases, spring term" more='required maxlength="200"'/>
              <teach:zone help="Deadlines follow its clocks." guess="${empty model.typed.errors}"/>
            </div>
            <button class="button primary">Make the class</button>
          </teach:form>
        </section>
      </c:if>
      <section class="panel">
        <h2>Join a class</h2>
        <form action="${root}/classes/join" class="stack">
          <teach:field name="code" label="Join code" help="Your instructor has it." more='required autocomplete="off" spellcheck="false" autocapitalize="characters"'/>
          <button class="button${model.instructor ? '' : ' primary'}">Find the class</button>
        </form>
      </section>
    </c:if>
  </main>
</l:page>
