<c:set var="sql" value="${model.kind == 'sql'}"/>
<l:page title="${sql ? 'MySQL' : 'Java'} playground" interactive="true" styles="playground" script="playground">
  <main id="main" class="page wide">
    <div class="page-head">
      <h1>Playground</h1>
      <p class="muted">${sql ? 'Your own databases' : 'Your variables and methods'} are still here when you come back.</p>
    </div>
    <nav class="tabs" aria-label="Consoles">
      <l:navLink path="/playground" label="MySQL" exact="true"/>
      <l:navLink path="/playground/java" label="Java"/>
    </nav>
    <div class="playground" data-kind="${model.kind}" data-route="playground${sql ? '' : '/java'}">
      <section aria-label="Console">
        <ol class="transcript"></ol>
        <form class="entry">
          <learn:editor code="" starter="" label="${sql ? 'MySQL' : 'Java'} to run"/>
          <div class="toolbar">
            <button class="button primary">Run</button>
            <span class="keys"><kbd>Ctrl</kbd>+<kbd>Enter</kbd> runs · <kbd>Ctrl</kbd>+<kbd>↑</kbd> recalls · <kbd>Esc</kbd> leaves</span>
          </div>
        </form>
        <p class="muted ideas">Try
          <c:forTokens var="idea" delims="|" items="${sql
              ? 'SHOW DATABASES;|CREATE TABLE pets (name VARCHAR(20), born DATE);|SELECT NOW(), 6 * 7;'
              : 'int apples = 12|apples * 2|int square(int n) { return n * n; }|/vars'}">
            <button type="button" data-recall="${fn:escapeXml(idea)}"><c:out value="${idea}"/></button>
          </c:forTokens>
        </p>
      </section>
      <div class="shelf">
        <section class="panel">
          <h2>${sql ? 'Tables' : 'Declared'}</h2>
          <learn:consoleNames kind="${model.kind}" now="${model.now}"/>
        </section>
        <c:if test="${sql}">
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
            <form method="post" action="${root}/playground">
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
        <form class="load" data-action="reset" data-confirm="${sql ? 'Delete all of your playground databases?' : 'Forget all of your variables and methods?'}">
          <button class="button small danger">Start again</button>
        </form>
      </div>
    </div>
  </main>
</l:page>
