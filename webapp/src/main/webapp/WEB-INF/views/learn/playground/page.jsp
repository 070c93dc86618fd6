<c:set var="tables" value="${model.console.kind.queriesTables()}"/>
<c:set var="console" value="${model.console.info()}"/>
<l:page title="${console.title} playground" interactive="true" styles="playground" script="playground">
  <main id="main" class="page wide">
    <div class="page-head">
      <h1>Playground</h1>
      <p class="muted">${tables ? 'Your own databases' : 'Your variables and methods'} are still here when you come back.</p>
    </div>
    <nav class="tabs" aria-label="Consoles">
      <c:forEach var="each" items="${model.consoles}">
        <l:navLink path="/${each.route()}" label="${each.info().title}" exact="true"/>
      </c:forEach>
    </nav>
    <div class="playground" data-tables="${tables}" data-dialect="${model.console.dialect.word()}" data-route="${model.console.route()}">
      <section aria-label="Console">
        <ol class="transcript"></ol>
        <form class="entry">
          <learn:editor kind="${model.console.kind}" code="" starter="" label="${console.title} to run"/>
          <div class="toolbar">
            <button class="button primary">Run</button>
            <span class="keys"><kbd>Ctrl</kbd>+<kbd>Enter</kbd> runs · <kbd>Ctrl</kbd>+<kbd>↑</kbd> recalls · <kbd>Esc</kbd> leaves</span>
          </div>
        </form>
        <p class="muted ideas">Try
          <c:forEach var="idea" items="${console.ideas}">
            <button type="button" data-recall="${fn:escapeXml(idea)}"><c:out value="${idea}"/></button>
          </c:forEach>
        </p>
      </section>
      <div class="shelf">
        <section class="panel">
          <h2>${tables ? 'Tables' : 'Declared'}</h2>
          <learn:consoleNames console="${model.console}" now="${model.now}"/>
        </section>
        <c:if test="${tables}">
          <section class="panel stack">
            <h2>Import and export</h2>
            <c:if test="${not empty model.samples}">
              <form class="load" data-action="sample">
                <label class="field">A database from the course
                  <select name="database"><c:forEach var="name" items="${model.samples}"><option><c:out value="${name}"/></option></c:forEach></select>
                </label>
                <button class="button small">Copy it here</button>
              </form>
            </c:if>
            <form class="load" data-action="import">
              <label class="field">A .sql script or a CSV file
                <input type="file" name="file" accept=".sql,.csv,.tsv,.txt" required>
              </label>
              <button class="button small">Import</button>
            </form>
            <form method="post" action="${root}/${model.console.route()}">
              <input type="hidden" name="csrf" value="${csrfToken}">
              <button class="button small" name="action" value="dump">Download a dump</button>
            </form>
          </section>
        </c:if>
        <section class="panel">
          <h2>History</h2>
          <ol class="history">
            <c:forEach var="code" items="${model.history}"><li><button type="button" data-recall="${fn:escapeXml(code)}"><c:out value="${code}"/></button></li></c:forEach>
          </ol>
          <p class="muted">What you run is listed here.</p>
        </section>
        <form class="load" data-action="reset" data-confirm="${tables ? 'Delete all that you have made in the ' += console.title += ' console?' : 'Forget all of your variables and methods?'}">
          <button class="button small danger">Start again</button>
        </form>
      </div>
    </div>
  </main>
</l:page>
