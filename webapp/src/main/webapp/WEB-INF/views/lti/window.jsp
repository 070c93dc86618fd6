<lti:bare title="${courseTitle}">
  <p>Lectern opens in a window of its own.</p>
  <p><a class="button primary large" href="${root}/lti/login?${fn:escapeXml(model)}" target="_blank" rel="noopener">Open Lectern</a></p>
  <p class="muted">The button works once. To use it again, reload this page.</p>
</lti:bare>
