<c:set var="own" value="${visitor.account}"/>
<l:page title="Join a class" styles="account">
  <main id="main" class="page narrow entrance">
    <h1>Join <c:out value="${model.className}"/></h1>
    <p class="muted">This link is for <c:out value="${model.member.name}"/>. The class is taught by <c:out value="${model.instructors}"/>. <teach:consent/></p>
    <c:if test="${not empty own}">
      <div class="panel">
        <account:form>
          <p>You are logged in as <c:out value="${own.name} (${own.email})"/>.</p>
          <button class="button primary large" name="as-visitor">Join with this account</button>
        </account:form>
      </div>
      <p>Or use another account:</p>
    </c:if>
    <div class="panel">
      <account:form>
        <account:field name="email" label="Email address" type="email" autocomplete="username" value="${empty model.typed.email ? model.member.address : model.typed.email}" help="You log in with this. It need not be the one that your instructor has."/>
        <account:field name="password" label="Password" type="password" autocomplete="new-password" help="If you have an account, give its password. If not, choose one of at least 10 characters."/>
        <account:keep typed="${model.typed}"/>
        <button class="button large${empty own ? ' primary' : ''}">Join the class</button>
      </account:form>
    </div>
  </main>
</l:page>
