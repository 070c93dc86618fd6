<l:page title="Your account" styles="account" script="forms">
  <main id="main" class="page account-page">
    <div class="page-head">
      <div>
        <h1>${empty model.account ? 'You are a guest' : 'Your account'}</h1>
        <c:if test="${not empty model.account}"><p class="muted"><c:out value="${model.account.email}"/> <span class="pill">${model.account.role.word()}</span></p></c:if>
      </div>
    </div>
    <c:if test="${not empty model.done}"><p class="notice good" role="status">${model.done}</p></c:if>
    <c:choose>
      <c:when test="${empty model.account}">
        <section class="panel stack">
          <p>A guest's progress belongs to one browser. With an account it follows you to any other.</p>
          <div class="actions"><a class="button primary" href="${root}/sign-up">Sign up</a><a class="button" href="${root}/log-in">Log in</a></div>
        </section>
      </c:when>
      <c:otherwise>
        <section class="panel">
          <h2>Name</h2>
          <account:form action="name" path="/account">
            <account:field name="name" label="Your full name" type="text" autocomplete="name" value="${model.account.name}"/>
            <button class="button">Change name</button>
          </account:form>
        </section>
        <c:if test="${model.hasPassword}">
          <section class="panel">
            <h2>Password</h2>
            <account:form action="password" path="/account">
              <input hidden autocomplete="username" value="${fn:escapeXml(model.account.email)}">
              <div class="row">
                <account:field name="current" label="Current password" type="password" autocomplete="current-password"/>
                <account:field name="password" label="New password" type="password" autocomplete="new-password" help="At least 10 characters."/>
              </div>
              <p class="muted">This logs out your other browsers, and revokes your API tokens.</p>
              <button class="button">Change password</button>
            </account:form>
          </section>
        </c:if>
        <section class="panel stack">
          <h2>API tokens</h2>
          <p>With a token, a script can submit answers and read grades as you, through the <a href="${root}/api/openapi.json">JSON API</a>.</p>
          <c:if test="${not empty model.tokens}">
            <div class="table-wrap">
              <table class="data">
                <thead><tr><th scope="col">Token</th><th scope="col">Made</th><th scope="col">Last used</th><th scope="col"><span class="unseen">Revoke</span></th></tr></thead>
                <tbody>
                  <c:forEach var="token" items="${model.tokens}">
                    <tr>
                      <td><c:out value="${token.name}"/></td><td>${token.made}</td><td>${empty token.used ? 'never' : token.used}</td>
                      <td>
                        <account:form action="revoke" path="/account">
                          <input type="hidden" name="token" value="${token.id}">
                          <l:confirm id="revoke-${token.id}" label="Revoke" styleClass="small danger" question="Revoke ${token.name}?" yes="Revoke the token">Every script that uses this token stops working.</l:confirm>
                        </account:form>
                      </td>
                    </tr>
                  </c:forEach>
                </tbody>
              </table>
            </div>
          </c:if>
          <account:form action="token" path="/account">
            <l:once/>
            <account:field name="label" label="What a new token is for" type="text" autocomplete="off"/>
            <button class="button">Make a token</button>
          </account:form>
        </section>
      </c:otherwise>
    </c:choose>
    <section class="panel stack">
      <h2>Your data</h2>
      <c:choose>
        <c:when test="${not model.known}"><p>Lectern keeps nothing about you.</p></c:when>
        <c:otherwise>
          <p>One JSON file holds your answers, their verdicts, and the rest of what is kept about you.</p>
          <a class="button" href="${root}/account/export">Download my data</a>
          <h3>Delete your data</h3>
          <p>This removes your progress${empty model.account ? '' : ' and your account'}. It cannot be undone.</p>
          <c:if test="${not empty model.account}">
            <p>A class that you joined keeps its record of your assigned work, until the class is deleted: your name and address, your answers to its tasks, which of their solutions you opened, and your grades. Its instructors can still see that. Signing up again does not give you new attempts.</p>
          </c:if>
          <account:form action="delete" path="/account">
            <c:choose>
              <c:when test="${not model.hasPassword}"><label class="check"><input type="checkbox" name="sure" value="${model.account.id}" required> I am sure</label></c:when>
              <c:otherwise><account:field name="confirm" label="Your password, to confirm" type="password" autocomplete="current-password"/></c:otherwise>
            </c:choose>
            <button class="button danger">Delete my data</button>
          </account:form>
        </c:otherwise>
      </c:choose>
    </section>
  </main>
</l:page>
