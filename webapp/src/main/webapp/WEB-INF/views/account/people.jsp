<l:page title="People" styles="account" script="forms">
  <main id="main" class="page account-page">
    <div class="page-head"><h1>People</h1></div>
    <c:if test="${not empty model.done}"><p class="notice good" role="status">${model.done}</p></c:if>
    <section class="panel stack">
      <h2>Find an account</h2>
      <form class="row" action="${root}/people">
        <account:field name="email" label="Email address" type="email" autocomplete="off" value="${model.sought}"/>
        <button class="button">Find</button>
      </form>
      <c:if test="${not empty model.sought and empty model.found}"><p class="notice warn">No account has this address.</p></c:if>
      <c:if test="${not empty model.found}">
        <c:set var="whose"><input type="hidden" name="learner" value="${model.found.id}"></c:set>
        <h3><c:out value="${model.found.name}"/> <span class="pill">${model.found.role.word()}</span></h3>
        <c:choose>
          <c:when test="${model.self}"><p>This is <a href="${root}/account">your own account</a>. Only another owner can change its role.</p></c:when>
          <c:otherwise>
            <account:form path="/reset-link">${whose}<l:once/><input type="hidden" name="next" value="/people"><button class="button">Make a reset link</button></account:form>
            <account:form action="role">${whose}<input type="hidden" name="replaces" value="${model.found.role.word()}">
              <div class="row">
                <label class="field">Role
                  <select name="role"><c:forTokens var="role" items="learner instructor owner" delims=" "><option ${role == model.found.role.word() ? 'selected' : ''}>${role}</option></c:forTokens></select>
                </label>
                <button class="button">Change role</button>
              </div>
            </account:form>
          </c:otherwise>
        </c:choose>
        <c:if test="${not model.self}">
          <account:form action="delete">${whose}
            <account:field name="confirm" label="Your own password, to delete this account" type="password" autocomplete="current-password" help="Its classes keep their record of its assigned work, and the rest goes. This cannot be undone."/>
            <button class="button danger">Delete the account</button>
          </account:form>
        </c:if>
      </c:if>
    </section>
    <section class="panel stack">
      <h2>Instructors</h2>
      <div class="table-wrap" tabindex="0" role="group" aria-label="Instructors">
        <table class="data">
          <thead><tr><th scope="col">Name</th><th scope="col">Email address</th><th scope="col">Role</th></tr></thead>
          <tbody>
            <c:forEach var="each" items="${model.instructors}">
              <c:url var="find" value="/people"><c:param name="email" value="${each.email}"/></c:url>
              <tr><td><a href="${fn:escapeXml(find)}"><c:out value="${each.name}"/></a></td><td><c:out value="${each.email}"/></td><td>${each.role.word()}</td></tr>
            </c:forEach>
          </tbody>
        </table>
      </div>
      <div class="actions">
        <account:form action="invite"><l:once/><button class="button primary">Invite an instructor</button></account:form>
        <c:if test="${model.invitations > 0}">
          <account:form action="cancel">
            <l:confirm id="cancel" label="Cancel ${model.invitations} unused ${model.invitations == 1 ? 'invitation' : 'invitations'}" question="Cancel every unused invitation?" yes="Cancel them">The links that you and other owners have sent stop working.</l:confirm>
          </account:form>
        </c:if>
      </div>
    </section>
  </main>
</l:page>
