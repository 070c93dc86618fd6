<l:page title="${model.title}" styles="account" script="copy-secret">
  <main id="main" class="page account-page">
    <div class="page-head"><h1><c:out value="${model.title}"/></h1></div>
    <div class="panel stack">
      <p><c:out value="${model.advice}"/></p>
      <code id="secret"><c:out value="${model.secret}"/></code>
      <div class="actions">
        <button id="copy" class="button primary" hidden>Copy</button>
        <a class="button" href="${fn:escapeXml(root += model.back)}">Done</a>
        <span id="copied" class="muted" role="status">It is shown only this once.</span>
      </div>
    </div>
  </main>
</l:page>
