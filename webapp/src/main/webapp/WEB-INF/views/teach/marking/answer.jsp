<c:set var="task" value="${model.task}"/>
<c:set var="paper" value="${model.paper}"/>
<c:set var="names" value="${model.anonymous ? '?names=hidden' : ''}"/>
<c:set var="here" value="${task.path}/answers/${paper.answer}"/>
<teach:frame title="Marking · ${task.entry.title}" tab="Assignments" script="marking">
  <div class="page-head">
    <div>
      <h1>${task.number}. <c:out value="${task.entry.title}"/></h1>
      <p class="muted"><a href="${root}${task.assignment.path}/marking">Marking</a> ·
        <c:if test="${model.index >= 0}">Answer ${model.index + 1} of ${fn:length(task.papers)} · </c:if>${task.waiting} to mark ·
        <c:if test="${not model.anonymous}"><b><c:out value="${paper.learner.name}"/></b> · </c:if>
        <a href="${root}${here}${model.anonymous ? '' : '?names=hidden'}">${model.anonymous ? 'Show names' : 'Hide names'}</a></p>
    </div>
    <nav class="actions" aria-label="Other answers">
      <c:if test="${model.index > 0}"><a class="button" data-key="p" href="${root}${task.path}/answers/${task.papers[model.index - 1].answer}${names}">← Previous</a></c:if>
      <c:if test="${model.index + 1 < fn:length(task.papers)}"><a class="button" data-key="n" href="${root}${task.path}/answers/${task.papers[model.index + 1].answer}${names}">Next →</a></c:if>
    </nav>
  </div>
  <c:if test="${model.raced}">
    <div class="notice warn" role="alert">
      <p>A colleague saved first, so your mark is not saved yet. All that you typed is below. ${empty model.current ? 'They marked one of the other answers that you chose. Save again to mark the rest.' : 'Save again to replace the mark that this answer has now:'}</p>
      <c:if test="${not empty model.current}">
        <p><b>${task.rubric.worth(model.current.mark, task.possible)} of ${task.byHand}</b>, from <c:out value="${model.current.marker}"/></p>
        <teach:markSummary mark="${model.current.mark}" rubric="${task.rubric}"/>
        <c:forEach var="line" items="${model.current.mark.lines}"><p class="remark"><b><c:out value="${line.file}"/> Line ${line.line}:</b>&#32;<c:out value="${line.text}"/></p></c:forEach>
      </c:if>
    </div>
  </c:if>
  <c:if test="${model.index < 0}"><p class="notice warn">Another answer of this learner's has taken this one's place. You can still mark this one.</p></c:if>
  <c:if test="${paper.answeredAgain}"><p class="notice">Another answer of this learner's has a mark. The answer that is worth most counts.</p></c:if>
  <c:if test="${paper.score.overridden}"><p class="notice">This score is overridden, so a mark does not change it.</p></c:if>
  <teach:form action="${here}${names}" styleClass="marking" id="marking">
    <input type="hidden" name="version" value="${fn:escapeXml(model.typed.values.version)}">
    <div>
      <c:if test="${not empty model.promptHtml}"><details class="aside"><summary>The question and its explanation</summary>${model.promptHtml}</details></c:if>
      <c:forEach var="file" items="${model.files}">
        <h2><c:out value="${empty file.name ? 'Answer' : file.name}"/></h2>
        <ol class="numbered${task.entry.question ? ' words' : ''}">
          <c:forEach var="line" items="${file.lines}">
            <li><button type="button" tabindex="-1" data-field="${line.field}" aria-label="Comment on line ${line.number}" aria-describedby="${line.field}">${line.number}</button><code id="${line.field}"><c:out value="${line.text}"/></code>
              <c:if test="${not empty model.typed.values[line.field]}"><teach:textarea name="${line.field}" label="Comment on line ${line.number}"/></c:if>
            </li>
          </c:forEach>
        </ol>
      </c:forEach>
      <teach:asked answer="${paper.answer}"/>
      <c:if test="${not task.essay}">
        <details class="aside">
          <summary>Verdict&#32;<teach:status status="${model.verdict.status}"/></summary>
          <pre class="written wrapped" tabindex="0"><c:out value="${model.verdict.feedback}"/></pre>
        </details>
      </c:if>
      <c:if test="${not empty model.alike}">
        <details class="aside alike" ${model.raced or not model.typed.valid ? 'open' : ''}>
          <summary>Unmarked answers that behave the same: ${fn:length(model.alike)}</summary>
          <p class="muted">Those that you tick get the same items, adjustment and comment, but no comments on lines.</p>
          <button type="button" class="button small" data-key="a">Tick all</button>
          <c:forEach var="other" items="${model.alike}" varStatus="at">
            <c:set var="field" value="also:${other.answer}"/>
            <label class="check"><input type="checkbox" name="${field}" ${empty model.typed.values[field] ? '' : 'checked'}>Also mark answer ${at.count}</label>
            <pre class="written wrapped" tabindex="0"><c:out value="${other.written}"/></pre>
          </c:forEach>
        </details>
      </c:if>
    </div>
    <section class="panel stack" aria-labelledby="mark-heading" tabindex="-1" data-most="${task.byHand.hundredths}" data-start="${task.rubric.fromFull ? task.byHand.hundredths : 0}">
      <div class="split">
        <h2 id="mark-heading">Mark</h2>
        <p class="total"><b><output></output></b> of ${task.byHand}</p>
      </div>
      <c:if test="${paper.entry.daysLate > 0}"><p><span class="pill warn">Late</span> The penalty is taken off afterwards.</p></c:if>
      <c:forEach var="look" items="${model.secondLooks}"><teach:secondLook look="${look}"/></c:forEach>
      <c:forEach var="item" items="${task.rubric.items}" varStatus="at">
        <c:set var="field" value="tick:${item.id}"/>
        <label class="check">
          <input type="checkbox" name="${field}" data-key="${at.count}" data-points="${item.points.hundredths}" ${empty model.typed.values[field] ? '' : 'checked'}>
          <span><c:if test="${at.count < 10}"><kbd>${at.count}</kbd>&#32;</c:if><c:out value="${item.label}"/>&#32;<b>${item.points.hundredths > 0 ? '+' : ''}${item.points}</b></span>
        </label>
      </c:forEach>
      <teach:field name="adjustment" label="Adjust the points" help="Such as 1 or -0.5." more='autocomplete="off"'/>
      <teach:textarea name="comment" label="Comment for the learner"/>
      <button class="button primary">Save and go on</button>
      <c:if test="${not empty model.current}"><p class="muted key">Marked by <c:out value="${model.current.marker}"/> on ${room.show(model.current.at)}.</p></c:if>
      <p class="muted key"><kbd>1</kbd>–<kbd>9</kbd> tick · <kbd>L</kbd> lines, then arrows and <kbd>Enter</kbd> · <kbd>C</kbd> comment · <kbd>=</kbd> adjust · <kbd>A</kbd> tick all that behave the same · <kbd>Esc</kbd> leave a field · <kbd>Ctrl</kbd>+<kbd>Enter</kbd> save · <kbd>N</kbd> next · <kbd>P</kbd> previous</p>
    </section>
  </teach:form>
</teach:frame>
