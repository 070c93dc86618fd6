<teach:frame title="${model.learner.name}" tab="Learners">
  <h1><c:out value="${model.learner.name}"/></h1>
  <section class="panel">
    <teach:form action="${room.path}/learners/${model.learner.id}" styleClass="stack">
      <teach:shown/>
      <div class="row">
        <teach:field name="section" label="Section" help="An assistant of a section sees only its learners." more='list="sections" maxlength="200"'/>
        <teach:field name="studentId" label="Student ID" help="Your school's number for this learner." more='maxlength="200" autocomplete="off"'/>
      </div>
      <datalist id="sections"><c:forEach var="section" items="${model.sections}"><option value="${fn:escapeXml(section)}"></c:forEach></datalist>
      <button class="button primary">Save</button>
    </teach:form>
  </section>
</teach:frame>
