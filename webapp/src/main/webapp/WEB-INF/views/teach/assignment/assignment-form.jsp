<c:set var="old" value="${model.assignment}"/>
<c:set var="heading" value="${empty old ? 'New assignment' : 'Edit ' += old.title}"/>
<teach:frame title="${heading}" tab="Assignments">
  <h1><c:out value="${heading}"/></h1>
  <teach:form action="${empty old ? room.path += '/assignments/new' : old.path += '/edit'}" id="assignment">
    <c:choose><c:when test="${empty old}"><l:once/></c:when><c:otherwise><teach:shown/></c:otherwise></c:choose>
    <div class="panel stack">
      <teach:field name="title" label="Title" more='required maxlength="200"'/>
      <div class="row">
        <teach:field name="opens" type="datetime-local" label="Opens" help="Only answers from then on count. Times are in ${room.zone}." more="required"/>
        <teach:field name="due" type="datetime-local" label="Due" help="The whole of this minute is on time." more="required"/>
        <teach:field name="solutions" type="datetime-local" label="Show solutions" help="Leave empty for as soon as no answer can earn points. An exam then waits for your release."/>
      </div>
      <teach:examFields/>
      <div class="row for-homework">
        <teach:field name="lateDays" type="number" label="Days for late answers" help="With 0, a late answer earns nothing." more='min="0" max="365"'/>
        <teach:field name="latePercent" type="number" label="Per cent off for each day" help="A day counts as soon as it has begun." more='min="0" max="100"'/>
      </div>
      <div class="row for-verdicts">
        <teach:field name="attempts" type="number" label="Attempts for each exercise" help="While a task has a limit, people outside a class cannot submit it." more='min="1" max="100" placeholder="No limit"'/>
        <teach:field name="questionAttempts" type="number" label="Attempts for each question" help="With more, a learner can try one option after another. Empty it for no limit." more='min="1" max="100" placeholder="No limit"'/>
      </div>
    </div>
    <h2>Exercises and questions</h2>
    <div class="panel stack">
      <teach:field name="draw" type="number" label="Tasks to draw from a pool" help="Each learner gets this many of the tasks that you tick as being in the pool, and all the others. With no tick, every task is in the pool." more='min="1" max="200" placeholder="No pool"'/>
    </div>
    <c:if test="${not empty model.typed.errors.item}"><p class="notice bad" aria-invalid="true" tabindex="-1"><c:out value="${model.typed.errors.item}"/></p></c:if>
    <c:forEach var="group" items="${model.groups}">
      <c:set var="count" value="${model.countIn(group)}"/>
      <details class="picker" ${count > 0 or model.hasErrorIn(group) or fn:length(model.groups) <= 2 ? 'open' : ''}>
        <summary><c:out value="${group.title}"/>&#32;<span class="pill good" data-count ${count == 0 ? 'hidden' : ''}>${count} chosen</span></summary>
        <c:forEach var="entry" items="${group.entries}">
          <c:set var="chosen" value="${model.chosen.contains(entry.key)}"/>
          <c:set var="field" value="points:${entry.key}"/>
          <c:set var="error" value="${model.typed.errors[field]}"/>
          <div class="pick">
            <label class="check">
              <input type="checkbox" name="item" value="${fn:escapeXml(entry.key)}" ${chosen ? 'checked' : ''}>
              <span class="${entry.question ? '' : 'strong'}"><teach:title entry="${entry}"/></span>
            </label>
            <%-- Only the points of what is chosen are sent, or a long course would have too many fields. --%>
            <label class="field"><span class="unseen">Points for <c:out value="${entry.title}"/></span>
              <input name="${fn:escapeXml(field)}" inputmode="decimal" aria-invalid="${not empty error}" ${chosen ? '' : 'disabled'}
                     value="${fn:escapeXml(empty model.typed.values[field] ? model.usualPoints(entry) : model.typed.values[field])}">
            </label>
            <span class="muted" aria-hidden="true">points</span>
            <c:set var="pooled" value="pool:${entry.key}"/>
            <label class="pooled"><input type="checkbox" name="${fn:escapeXml(pooled)}" ${empty model.typed.values[pooled] ? '' : 'checked'}> In the pool<span class="unseen">: <c:out value="${entry.title}"/></span></label>
            <c:if test="${not empty error}"><p class="field"><small class="error" role="alert"><c:out value="${error}"/></small></p></c:if>
          </div>
        </c:forEach>
      </details>
    </c:forEach>
    <div class="actions pinned">
      <button class="button primary">${empty old ? 'Set the assignment' : 'Save'}</button>
      <a class="button quiet" href="${root}${empty old ? room.path : old.path}">Cancel</a>
      <span class="muted" data-tally role="status"></span>
    </div>
  </teach:form>
  <c:if test="${not empty old}">
    <teach:form action="${old.path}/delete">
      <l:confirm id="delete" label="Delete this assignment" styleClass="quiet danger" question="Delete ${old.title}?" yes="Delete the assignment">Its extensions, overrides and comments go for good, and its solutions are no longer hidden. Learners keep their answers.</l:confirm>
    </teach:form>
  </c:if>
</teach:frame>
