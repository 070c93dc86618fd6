<l:page title="Choose your account" styles="account">
  <main id="main" class="page account-page">
    <div class="page-head"><h1>Welcome, <c:out value="${model.name}"/></h1></div>
    <p>This is your first visit from this LMS. Its links will always open the account that you choose now.</p>
    <section class="panel stack">
      <h2>I have an account here</h2>
      <c:choose>
        <c:when test="${empty model.current}">
          <c:url var="logIn" value="/log-in"><c:param name="next" value="/lti/enter?ticket=${model.ticket}"/></c:url>
          <p>Log in to it, so that you keep your work.</p>
          <p><a class="button primary" href="${fn:escapeXml(logIn)}">Log in to my account</a></p>
        </c:when>
        <c:otherwise>
          <lti:answer action="connect">
            <p>This browser is logged in as <b><c:out value="${model.current.name}"/></b> (<c:out value="${model.current.email}"/>).
              If you connect this account, the LMS and its administrators can open it without its password.</p>
            <c:if test="${model.hasPassword}"><account:field name="password" label="This account's password" type="password" autocomplete="current-password"/></c:if>
            <button class="button primary">Connect this account</button>
          </lti:answer>
        </c:otherwise>
      </c:choose>
    </section>
    <section class="panel stack">
      <h2>I am new here</h2>
      <lti:answer action="new"><button class="button">Make a new account</button></lti:answer>
    </section>
  </main>
</l:page>
