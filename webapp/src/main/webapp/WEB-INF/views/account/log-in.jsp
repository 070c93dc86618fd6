<c:url var="signUp" value="/sign-up"><c:param name="next" value="${model.next}"/></c:url>
<l:page title="Log in" styles="account">
  <main id="main" class="page narrow entrance">
    <h1>Log in</h1>
    <div class="panel">
      <account:form path="/log-in">
        <input type="hidden" name="next" value="${fn:escapeXml(model.next)}">
        <account:field name="email" label="Email address" type="email" autocomplete="username" value="${model.email}"/>
        <account:field name="password" label="Password" type="password" autocomplete="current-password"/>
        <account:keep typed="${model}"/>
        <button class="button primary large">Log in</button>
      </account:form>
    </div>
    <p>New here? <a href="${fn:escapeXml(signUp)}">Sign up</a>, or go on as a guest and <a href="${root}/account">see what is kept</a>.</p>
    <p class="muted">Forgotten your password? Your instructor, or the site's owner, can give you a link that sets a new one.</p>
  </main>
</l:page>
