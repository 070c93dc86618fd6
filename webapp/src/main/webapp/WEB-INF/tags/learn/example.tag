<%@ tag description="Code that the reader can change and run" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="example" type="org.lectern.web.learn.lesson.LessonView.Snippet" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<form class="workbench example" data-frame="${example.kind.runsInBrowser() ? example.kind.name() : ''}"
      data-dialect="${example.dialect.word}" data-names="${fn:escapeXml(example.names)}"
      data-page="${fn:escapeXml(example.files.page)}" data-replies="${fn:escapeXml(example.files.replies)}">
  <input type="hidden" name="example" value="${fn:escapeXml(example.id)}">
  <learn:editor kind="${example.kind}" code="${example.code}" starter="${example.code}" label="Example code"/>
  <div class="toolbar">
    <button type="button" class="button run" data-action="run">${empty example.startAddress ? 'Run' : 'Try it'}</button>
    <c:if test="${not empty example.dialect.label}"><span class="pill dialect">${example.dialect.label}</span></c:if>
    <learn:keys/>
    <c:if test="${not empty example.startAddress}"><button type="button" class="button quiet" data-action="download" title="Your code as a Maven project, in a zip file">Download</button></c:if>
    <button type="button" class="button quiet" data-action="reset">Reset</button>
  </div>
  <div class="outcome"><c:if test="${example.printedOutput != null}"><div class="output"><pre tabindex="0">&#10;<c:out value="${example.printedOutput}"/></pre></div></c:if></div>
  <c:if test="${not empty example.startAddress}"><learn:live start="${example.startAddress}"/></c:if>
</form>
