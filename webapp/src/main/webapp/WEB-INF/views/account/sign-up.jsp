<c:url var="logIn" value="/log-in"><c:param name="next" value="${model.next}"/></c:url>
<l:page title="Sign up" styles="account">
  <main id="main" class="page narrow entrance">
    <h1>Sign up</h1>
    <p class="muted">An account keeps your progress on every device, and lets you join a class.
      <c:if test="${model.guestAnswers > 0}">Your ${model.guestAnswers == 1 ? 'answer so far comes' : model.guestAnswers += ' answers so far come'} with you.</c:if></p>
    <div class="panel">
      <account:form path="/sign-up">
        <input type="hidden" name="next" value="${fn:escapeXml(model.next)}">
        <account:identity typed="${model}"/>
        <button class="button primary large">Sign up</button>
      </account:form>
    </div>
    <p>Have an account? <a href="${fn:escapeXml(logIn)}">Log in</a>.</p>
  </main>
</l:page>
