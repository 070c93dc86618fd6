<l:page title="Choose a password" styles="account">
  <main id="main" class="page narrow entrance">
    <h1>Choose a password</h1>
    <p class="muted">This link is for <c:out value="${model.holder.name}"/>.
      Using it logs out every other browser, and revokes any API token.</p>
    <div class="panel">
      <account:form>
        <label class="field">Email address <input name="email" autocomplete="username" value="${fn:escapeXml(model.holder.email)}" readonly></label>
        <account:field name="password" label="Password" type="password" autocomplete="new-password" help="At least 10 characters. A few words do well."/>
        <account:keep typed="${model.typed}"/>
        <button class="button primary large">Save and log in</button>
      </account:form>
    </div>
  </main>
</l:page>
