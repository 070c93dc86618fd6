<l:page title="Set up the class" styles="account" script="classes">
  <main id="main" class="page account-page">
    <div class="page-head"><h1>Set up the class</h1></div>
    <p>Your course in the LMS needs a class in Lectern. Its learners join the class by themselves.</p>
    <section class="panel stack">
      <h2>A new class</h2>
      <lti:answer action="class">
        <teach:field name="name" label="Name" more='required maxlength="200"'/>
        <teach:zone help="Every deadline uses it." guess="${empty model.typed.errors}"/>
        <button class="button primary">Make the class</button>
      </lti:answer>
    </section>
    <c:if test="${not empty model.own}">
      <section class="panel stack">
        <h2>A class that you have</h2>
        <lti:answer action="class">
          <p>Every instructor of the LMS's course will teach this class too.</p>
          <label class="field">Class
            <select name="class"><c:forEach var="each" items="${model.own}"><option value="${each.id}"><c:out value="${each.name}"/></option></c:forEach></select>
          </label>
          <button class="button">Connect the class</button>
        </lti:answer>
      </section>
    </c:if>
  </main>
</l:page>
