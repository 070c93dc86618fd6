<c:set var="heading" value="${model.owner ? 'Set up this site' : 'You are invited to teach'}"/>
<l:page title="${heading}" styles="account">
  <main id="main" class="page narrow entrance">
    <h1>${heading}</h1>
    <p class="muted">${model.owner ? 'This makes you its owner: the first instructor, who can invite others.' : 'As an instructor you can run classes.'}
      If you have an account already, give its address and password.</p>
    <div class="panel">
      <account:form>
        <account:identity typed="${model.typed}"/>
        <button class="button primary large">${model.owner ? 'Become the owner' : 'Become an instructor'}</button>
      </account:form>
    </div>
  </main>
</l:page>
