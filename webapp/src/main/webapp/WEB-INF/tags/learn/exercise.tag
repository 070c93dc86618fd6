<%@ tag description="An exercise with its editor" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="card" type="org.lectern.web.learn.exercise.ExerciseCard" required="true" %>
<%@ attribute name="heading" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<c:set var="held" value="${not empty card.exam and not (card.exam.running() and card.exam.assignment == pageAssignment)}"/>
<c:if test="${held}"><teach:examHeld exam="${card.exam}" anchor="${card.anchor}"/></c:if>
<c:if test="${not held}">
<section class="card${card.solved ? ' solved' : ''}${card.gaveUp ? ' gave-up' : ''}" id="${card.anchor}">
  <header>
    <p class="eyebrow">Exercise<c:if test="${not empty card.dialect.label}"><span class="pill dialect">${card.dialect.label}</span></c:if><span class="pill seen">Solution seen</span><span class="badge">Solved</span></p>
    <${heading} class="card-title"><c:out value="${card.title}"/></${heading}>
  </header>
  <div class="prose">${card.taskHtml}</div>
  <learn:samples sample="${card.sample}" expected="${card.expected}"/>
  <learn:exerciseFiles files="${card.files}"/>
  <div class="hints"><c:forEach var="hint" items="${card.hints}"><learn:hint hint="${hint}"/></c:forEach></div>
  <form class="workbench" data-frame="${card.kind.runsInBrowser() ? card.kind.name() : ''}"
        data-dialect="${card.dialect.word}" data-names="${card.kind.queriesTables() ? fn:escapeXml(card.sample.names) : ''}"
        data-page="${fn:escapeXml(card.files.page)}" data-replies="${fn:escapeXml(card.files.replies)}">
    <input type="hidden" name="exercise" value="${fn:escapeXml(card.id)}">
    <c:if test="${not empty pageAssignment}"><input type="hidden" name="assignment" value="${pageAssignment}"></c:if>
    <c:if test="${not empty card.project}"><learn:fileTabs project="${card.project}"/></c:if>
    <learn:editor kind="${card.kind}" code="${card.code}" starter="${card.starter}" label="Your answer to ${card.title}"/>
    <c:if test="${card.readsInput}">
      <label class="stdin">Input for Run <textarea name="input" rows="2" spellcheck="false"
          placeholder="Leave this empty to use the exercise's own input"></textarea></label>
    </c:if>
    <div class="toolbar">
      <button type="button" class="button run" data-action="run">${empty card.startAddress ? 'Run' : 'Try it'}</button>
      <button type="button" class="button primary" data-action="submit" title="Ctrl+Shift+Enter">Submit</button>
      <learn:keys/>
      <span class="aids">
        <c:if test="${card.moreHints}"><button type="button" class="button quiet" data-action="hint">Hint</button></c:if>
        <c:if test="${empty card.exam}"><button type="button" class="button quiet" data-drawer="solution" aria-expanded="false">Solution</button></c:if>
        <button type="button" class="button quiet" data-drawer="attempts" aria-expanded="false">Attempts</button>
        <button type="button" class="button quiet" data-action="download" title="Your code as a Maven project, in a zip file">Download</button>
        <button type="button" class="button quiet" data-action="reset">Reset</button>
        <learn:variant type="EXERCISE" id="${card.id}"/>
      </span>
    </div>
    <div class="drawer-place"></div>
    <div class="outcome"><c:if test="${not empty card.feedback}"><learn:feedback feedback="${card.feedback}"/></c:if></div>
    <c:if test="${not empty card.startAddress}"><learn:live start="${card.startAddress}"/></c:if>
  </form>
  <teach:assigned type="EXERCISE" id="${card.id}"/>
</section>
</c:if>
