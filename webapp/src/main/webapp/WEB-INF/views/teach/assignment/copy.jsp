<teach:frame title="Copy the class" tab="Settings">
  <h1>Copy the class</h1>
  <section class="panel">
    <teach:form action="${room.path}/copy" styleClass="stack">
      <l:once/>
      <p>The copy has the same assignments and settings. It has no learners, no assistants and no grades, and you are its only instructor.</p>
      <teach:field name="name" label="The copy's name" more='required maxlength="200"'/>
      <c:if test="${not empty model.first}">
        <teach:field name="start" type="date" label="The day on which its first assignment opens" more="required"
                     help="In this class it is ${room.show(model.first)}. Every date moves by the same number of days, and keeps its local time."/>
      </c:if>
      <button class="button primary">Make the copy</button>
    </teach:form>
  </section>
</teach:frame>
