<c:set var="result" value="${model.result}"/>
<c:set var="assignment" value="${result.assignment}"/>
<c:set var="here" value="${assignment.path}/learners/${model.learner.id}"/>
<teach:frame title="${model.learner.name} · ${assignment.title}" tab="Gradebook">
  <div class="page-head">
    <div>
      <h1><c:out value="${model.learner.name}"/></h1>
      <p class="muted"><a href="${root}${assignment.path}"><c:out value="${assignment.title}"/></a> · <b data-total>${result.points}</b> of ${assignment.possible} points · <c:out value="${model.learner.email}"/><c:if test="${teaches}"> · <a href="${root}${room.path}/log?learner=${model.learner.id}">Changes</a></c:if></p>
    </div>
    <nav class="actions" aria-label="Other learners">
      <c:if test="${not empty model.previous}"><a class="button" rel="prev" href="${root}${assignment.path}/learners/${model.previous.id}">← <c:out value="${model.previous.name}"/></a></c:if>
      <c:if test="${not empty model.next}"><a class="button" rel="next" href="${root}${assignment.path}/learners/${model.next.id}"><c:out value="${model.next.name}"/> →</a></c:if>
    </nav>
  </div>
  <teach:terms assignment="${assignment}" terms="${result.terms}" extended="${result.terms.due != assignment.terms.due}"/>
  <teach:form action="${here}/marks">
    <teach:shown/>
    <c:if test="${teaches}"><details class="aside" ${not empty model.typed.values.due or model.typed.values.extraAttempts != '0' or not empty model.typed.errors.due or not empty model.typed.errors.extraAttempts ? 'open' : ''}>
      <summary>Extension</summary>
      <div class="stack">
        <c:if test="${model.solutionsShown}"><p class="notice warn">The solutions have been shown. Answers sent since then will count too, if they are within the new deadline.</p></c:if>
        <div class="row">
          <teach:field name="due" type="datetime-local" label="Their deadline" help="In ${room.zone}. Late days follow it. Empty it to withdraw the extension."/>
          <c:if test="${assignment.limited}">
            <teach:field name="extraAttempts" type="number" label="Extra attempts" help="For each task." more='min="0" max="100"'/>
          </c:if>
        </div>
        <button class="button" formaction="${root}${here}/extension">Save the extension</button>
      </div>
    </details></c:if>
    <c:forEach var="part" items="${model.parts}" varStatus="at">
      <c:set var="score" value="${part.score}"/>
      <c:set var="best" value="${score.best}"/>
      <c:if test="${result.drew(at.index)}">
      <section class="panel work" id="task-${at.count}">
        <div class="split">
          <h2>${at.count}. <teach:title entry="${part.entry}"/></h2>
          <p class="total"><b>${score.points}</b> of ${score.possible}<c:if test="${score.overridden}"><small class="beneath">earned ${score.earned}</small></c:if></p>
        </div>
        <c:if test="${part.sawSolution}"><p class="notice warn">They opened the solution before they solved this.</p></c:if>
        <c:choose>
          <c:when test="${empty score.entries}"><p class="muted">No answer yet.</p></c:when>
          <c:otherwise>
            <p class="eyebrow">${score.earned.hundredths > 0 ? 'Best answer' : 'Last answer'}</p>
            <teach:asked answer="${(score.earned.hundredths > 0 and not empty best ? best : score.entries[fn:length(score.entries) - 1]).attempt.answer}"/>
            <pre class="written" tabindex="0"><c:out value="${part.written}"/></pre>
            <teach:table label="Attempts at task ${at.count}">
              <thead><tr><th>Arrived</th><th>Verdict</th><th>Standing</th><th class="numeric">Points</th></tr></thead>
              <tbody>
                <c:forEach var="entry" items="${score.entries}">
                  <tr>
                    <td class="unbroken"><a href="${root}${here}/answers/${entry.attempt.answer}">${room.showExactly(entry.attempt.receivedAt)}</a></td>
                    <td><teach:status status="${entry.attempt.status}"/></td>
                    <td><teach:counts entry="${entry}"/>
                      <c:set var="marked" value="${score.hand.marks.containsKey(entry.attempt.answer)}"/>
                      <c:if test="${marked or (score.hand.expected and score.hand.toMark.contains(entry.attempt.answer))}"> · <a href="${root}${assignment.path}/marking/${at.count}/answers/${entry.attempt.answer}">${marked ? 'Marked' : 'Unmarked'}</a></c:if>
                    </td>
                    <td class="numeric${entry == best and entry.points.hundredths > 0 ? ' strong' : ''}">${entry.counts ? entry.points : '–'}</td>
                  </tr>
                </c:forEach>
              </tbody>
            </teach:table>
          </c:otherwise>
        </c:choose>
        <c:set var="field" value="comment:${part.entry.key}"/>
        <div class="mark">
          <teach:field name="points:${part.entry.key}" label="Override" more='inputmode="decimal" autocomplete="off" placeholder="${score.earned}"'/>
          <label class="field">Comment for the learner
            <textarea name="${fn:escapeXml(field)}" rows="1" maxlength="4000" aria-invalid="${not empty model.typed.errors[field]}"><c:out value="${model.typed.values[field]}"/></textarea>
            <c:if test="${not empty model.typed.errors[field]}"><small class="error"><c:out value="${model.typed.errors[field]}"/></small></c:if>
          </label>
        </div>
      </section>
      </c:if>
    </c:forEach>
    <div class="actions pinned">
      <button class="button primary">Save overrides and comments</button>
      <span class="muted">An override replaces the points, with no late penalty. Empty it to withdraw it.${teaches ? ' The extension is saved too.' : ''}</span>
    </div>
  </teach:form>
</teach:frame>
