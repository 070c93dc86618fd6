<%@ tag description="A quiz question in any of its forms" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="card" type="org.lectern.web.learn.question.QuestionCard" required="true" %>
<%@ attribute name="route" description="Where the response goes, if it is not an answer" %>
<%@ attribute name="lesson" type="org.lectern.web.http.PageLink" description="Its lesson, if that is not this page" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<c:set var="held" value="${not empty card.exam and not (card.exam.running() and card.exam.assignment == pageAssignment)}"/>
<c:if test="${held}"><teach:examHeld exam="${card.exam}" anchor="${card.anchor}"/></c:if>
<c:if test="${not held}">
<form class="card question${card.solved ? ' solved' : ''}" id="${card.anchor}" method="post" autocomplete="off"
      data-route="${empty route ? 'question' : route}">
  <input type="hidden" name="question" value="${fn:escapeXml(card.id)}">
  <c:if test="${not empty pageAssignment}"><input type="hidden" name="assignment" value="${pageAssignment}"></c:if>
  <input type="hidden" name="version" value="${card.version}">
  <p class="eyebrow">Question<c:if test="${not empty card.listing.dialect.label}"><span class="pill dialect">${card.listing.dialect.label}</span></c:if><span class="badge">${card.form == 'essay' ? 'Answered' : 'Solved'}</span></p>
  <c:if test="${card.form == 'hidden'}">
    <div class="prose"><p>Hidden for now: this question shows the answer to an assigned exercise. It comes back when you can see that solution.</p></div>
  </c:if>
  <c:if test="${card.form != 'hidden'}">
    <div class="prose" id="${card.anchor}:prompt">${card.promptHtml}</div>
    <fieldset aria-labelledby="${card.anchor}:prompt">
      <c:choose>
        <c:when test="${not empty card.options}">
          <c:if test="${card.form == 'checkbox'}"><p class="instruction">Choose all that apply.</p></c:if>
          <c:forEach var="option" items="${card.options}" varStatus="at">
            <label class="option">
              <input type="${card.form}" name="response" value="${at.index}" ${option.chosen ? 'checked' : ''}>
              <div class="prose">${option.html}</div>
            </label>
          </c:forEach>
        </c:when>
        <c:when test="${card.form == 'order'}"><learn:lines lines="${card.lines}"/></c:when>
        <c:when test="${card.form == 'match'}">
          <c:forEach var="item" items="${card.items}" varStatus="at">
            <div class="pair">
              <div class="prose" id="${card.anchor}:item${at.index}">${item.html}</div>
              <select name="response" required aria-labelledby="${card.anchor}:item${at.index}">
                <option value="">Choose…</option>
                <c:forEach var="match" items="${item.matches}"><option value="${match.place}" ${match.chosen ? 'selected' : ''}><c:out value="${match.text}"/></option></c:forEach>
              </select>
            </div>
          </c:forEach>
        </c:when>
        <c:when test="${card.form == 'output'}">
          <div class="prose"><pre><code class="language-${card.listing.language}"><c:out value="${card.listing.code}"/></code></pre></div>
          <label class="typed">What it prints
            <textarea name="response" rows="3" spellcheck="false" autocapitalize="off">&#10;<c:out value="${card.typed}"/></textarea>
          </label>
        </c:when>
        <c:when test="${card.form == 'essay'}">
          <label class="typed">Your essay
            <textarea class="essay" name="response" rows="10">&#10;<c:out value="${card.typed}"/></textarea>
          </label>
        </c:when>
        <c:otherwise>
          <label class="typed">${card.form == 'number' ? 'Your number' : 'Your answer'}
            <input type="text" name="response" value="${fn:escapeXml(card.typed)}" spellcheck="false" autocapitalize="off">
          </label>
        </c:otherwise>
      </c:choose>
    </fieldset>
    <div class="toolbar">
      <button class="button primary">${empty card.exam and card.form != 'essay' ? 'Check' : 'Submit'}</button>
      <learn:variant type="QUESTION" id="${card.id}"/>
      <c:if test="${lesson != null and empty card.exam}"><a href="${root}${lesson.path}">Reread: <c:out value="${lesson.title}"/></a></c:if>
    </div>
  </c:if>
  <div class="outcome"><c:if test="${not empty card.feedback}"><learn:feedback feedback="${card.feedback}"/></c:if></div>
  <c:if test="${empty route}"><teach:assigned type="QUESTION" id="${card.id}"/></c:if>
</form>
</c:if>
