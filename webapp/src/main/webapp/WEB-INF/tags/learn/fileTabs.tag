<%@ tag description="The tabs and buttons above a project's editor. The script fills and shows them" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="project" type="org.lectern.web.learn.exercise.ProjectView" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<div class="project" hidden data-read-only="${fn:escapeXml(project.readOnly)}">
  <textarea name="files" hidden autocomplete="off" data-starter="${fn:escapeXml(project.starter)}"><c:out value="${project.files}"/></textarea>
  <div class="file-actions">
    <button type="button" class="button small" data-file-action="new">New file</button>
    <button type="button" class="button small" data-file-action="rename">Rename</button>
    <button type="button" class="button small" data-file-action="delete">Delete</button>
    <button type="button" class="button small" data-file-action="upload">Upload</button>
    <input type="file" hidden multiple accept=".java,.zip">
  </div>
  <div class="file-naming" hidden>
    <label>File name <input type="text" maxlength="250" spellcheck="false" autocomplete="off" autocapitalize="off"></label>
    <button type="button" class="button small primary" data-file-action="save">Save</button>
    <button type="button" class="button small" data-file-action="cancel">Cancel</button>
  </div>
  <p class="draft-note file-note" role="status"></p>
  <div class="file-tabs" role="tablist" aria-label="Files"></div>
</div>
