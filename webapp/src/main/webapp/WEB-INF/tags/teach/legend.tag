<%@ tag description="How to read a table of scores, and a field that narrows it" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<div class="split">
  <p class="muted key">Open a score to see each attempt. <b>late</b>: a late answer gives it. <b>set</b>: an instructor overrode it. <b>unmarked</b>: an answer waits for a marker.</p>
  <label class="field find" hidden><span class="unseen">Find a learner</span><input type="search" placeholder="Find a learner" data-find></label>
</div>
