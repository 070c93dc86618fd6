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
    <h2>Assistants</h2>
    <p>An assistant sees work and solutions, marks and comments. They cannot change assignments, people or settings.</p>
    <c:if test="${not empty model.assistants}">
      <ul class="people">
        <%-- No names: an instructor must not learn a stranger's name by typing their address. --%>
        <c:forEach var="assistant" items="${model.assistants}">
          <li class="split">
            <span><b><c:out value="${assistant.email}"/></b> <span class="muted"><c:out value="${empty assistant.section ? 'The whole class' : assistant.section}"/></span></span>
            <teach:form action="${room.path}/assistants/${assistant.id}/remove">
              <l:confirm id="remove-${assistant.id}" label="Remove" styleClass="small quiet danger" question="Remove ${assistant.email} as an assistant?" yes="Remove the assistant">They can no longer open this class. Their marks and comments stay.</l:confirm>
            </teach:form>
          </li>
        </c:forEach>
      </ul>
    </c:if>
    <teach:form action="${room.path}/assistants" styleClass="stack">
      <div class="row">
        <teach:field name="assistant" type="email" label="The assistant's email address" help="Addresses are not verified. Ask them to sign up first, and to tell you the address. A learner of this class leaves the gradebook." more="required"/>
        <label class="field">Whose work they see
          <select name="section">
            <option value="">The whole class</option>
            <c:forEach var="section" items="${model.sections}"><option value="${fn:escapeXml(section)}" ${section == model.typed.values.section ? 'selected' : ''}><c:out value="${section}"/></option></c:forEach>
          </select>
          <small>Sections are set under Learners. To change an assistant's, add them again.</small>
        </label>
      </div>
      <button class="button">Add the assistant</button>
    </teach:form>
  </section>
  <section class="panel">
    <h2>Next term</h2>
    <p>A copy has this class's assignments with new dates, and no learners.</p>
    <c:if test="${visitor.account.instructor}"><p><a class="button" href="${root}${room.path}/copy">Copy the class</a></p></c:if>
    <c:if test="${not visitor.account.instructor}"><p class="muted">To make a copy, ask the site's owner for the role of instructor.</p></c:if>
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
