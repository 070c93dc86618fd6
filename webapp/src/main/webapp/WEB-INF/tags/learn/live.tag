<%@ tag description="A small browser for the learner's own site" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="start" required="true" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<div class="live" role="group" aria-label="Your site" data-start="${fn:escapeXml(start)}" hidden>
  <div class="live-bar">
    <button type="button" class="button quiet" data-live="back" aria-disabled="true">Back</button>
    <button type="button" class="button quiet" data-live="reload">Reload</button>
    <label class="live-address"><span aria-hidden="true">localhost</span>
      <input aria-label="Address" spellcheck="false" autocomplete="off" autocapitalize="off" enterkeyhint="go"></label>
    <div class="live-visitors" role="group" aria-label="Browse as" title="Each visitor has their own cookies. They share the database.">
      <button type="button" data-visitor="1" aria-pressed="true">Visitor 1</button>
      <button type="button" data-visitor="2" aria-pressed="false">Visitor 2</button>
    </div>
    <button type="button" class="button quiet" data-live="restart"
            title="Puts the database back as it was, and forgets all cookies and sessions">Start again</button>
  </div>
  <div class="live-notices"></div>
  <div class="live-window"></div>
  <p class="eyebrow">Requests</p>
  <ol class="live-requests" aria-label="Requests and responses"></ol>
</div>
