<teach:frame title="Settings" tab="Settings">
  <h1>Settings</h1>
  <section class="panel">
    <h2>The class</h2>
    <teach:form action="${room.path}/settings" styleClass="stack">
      <teach:shown/>
      <div class="row">
        <teach:field name="name" label="Name" more='required maxlength="200"'/>
        <teach:zone help="Deadlines that are set stay at the same moment, and are shown in the new zone."/>
      </div>
      <button class="button primary">Save</button>
    </teach:form>
  </section>
  <section class="panel">
    <h2>Instructors</h2>
    <ul class="people">
      <c:forEach var="instructor" items="${model.instructors}">
        <li class="split">
          <span><b><c:out value="${instructor.name}"/></b> <span class="muted"><c:out value="${instructor.email}"/></span></span>
          <c:if test="${fn:length(model.instructors) > 1}">
            <teach:form action="${room.path}/instructors/${instructor.id}/remove">
              <l:confirm id="remove-${instructor.id}" label="Remove" styleClass="small quiet danger" question="Remove ${instructor.name} as an instructor?" yes="Remove the instructor">They can no longer open this class. Only another of its instructors can add them again.</l:confirm>
            </teach:form>
          </c:if>
        </li>
      </c:forEach>
    </ul>
    <teach:form action="${room.path}/instructors" styleClass="stack">
      <teach:field name="email" type="email" label="A colleague's email address" help="They need an instructor's account, and can then do all that you can in this class." more="required"/>
      <button class="button">Add the instructor</button>
    </teach:form>
  </section>
  <section class="panel">
    <h2>Delete the class</h2>
    <teach:form action="${room.path}/delete" styleClass="stack">
      <p>Its assignments, extensions, overrides and comments go for good, so <a href="${root}${room.path}/gradebook.csv">export the gradebook</a> first. Learners keep their accounts and answers.</p>
      <teach:field name="confirm" label="Type the class's name to confirm" more='required autocomplete="off"'/>
      <button class="button danger">Delete the class</button>
    </teach:form>
  </section>
</teach:frame>
