<%@ tag description="A text area that the script turns into a code editor" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="kind" type="org.lectern.grader.kind.Kind" required="true" %>
<%@ attribute name="code" required="true" %>
<%@ attribute name="starter" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%-- A browser drops the first line break in a text area, so one is given for it to drop. --%>
<div class="editor">
  <textarea name="code" aria-label="${fn:escapeXml(label)}" data-starter="${fn:escapeXml(starter)}"
            data-mode="${kind.editorMode()}" data-indent="${kind.indent()}"
            rows="${fn:length(code.lines().toArray()) + 1}" spellcheck="false" autocomplete="off">&#10;<c:out value="${code}"/></textarea>
</div>
