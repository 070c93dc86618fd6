<c:set var="task" value="${model.task}"/>
<teach:frame title="Rubric · ${task.entry.title}" tab="Assignments">
  <div class="page-head">
    <div>
      <h1>Rubric for task ${task.number}</h1>
      <p class="muted"><a href="${root}${task.assignment.path}/marking">Marking</a> · <c:out value="${task.entry.title}"/></p>
    </div>
  </div>
  <c:if test="${model.raced}">
    <div class="notice warn" role="alert">
      <p>A colleague changed this rubric first, so yours is not saved yet. Save again to replace theirs. It has ${task.byHand} points by hand, and starts with ${task.rubric.fromFull ? 'all' : 'none'} of them.</p>
      <ul class="ticked"><c:forEach var="item" items="${task.rubric.items}"><li><b>${item.points}</b>&#32;<c:out value="${item.label}"/></li></c:forEach></ul>
    </div>
  </c:if>
  <teach:form action="${task.path}/rubric" styleClass="stack rubric">
    <input type="hidden" name="version" value="${fn:escapeXml(model.typed.values.version)}">
    <div class="row">
      <c:if test="${not task.essay}"><teach:field name="byHand" label="Points by hand" help="Out of the task's ${task.possible}. The rest are automatic." more='inputmode="decimal" autocomplete="off"'/></c:if>
      <label class="field">A mark starts with
        <select name="start" aria-invalid="${not empty model.typed.errors.start}">
          <option value="none">no points</option>
          <option value="full" ${model.typed.values.start == 'full' ? 'selected' : ''}>all the points</option>
        </select>
        <c:if test="${not empty model.typed.errors.start}"><small class="error">${model.typed.errors.start}</small></c:if>
      </label>
    </div>
    <p class="muted">${task.essay ? 'A marker gives all ' += task.possible += ' points of an essay. ' : ''}An item adds points, such as 2, or takes them away, such as -0.5. Empty a row to delete it.</p>
    <c:forEach var="id" items="${model.rows}" varStatus="at">
      <div class="rubric-row">
        <input type="hidden" name="row" value="${id}">
        <teach:field name="label:${id}" label="Item ${at.count}" more='maxlength="200" autocomplete="off"'/>
        <teach:field name="points:${id}" label="Points ${at.count}" more='autocomplete="off"'/>
      </div>
    </c:forEach>
    <c:if test="${task.marked > 0}"><p class="notice warn">Saving changes the score of every answer that is already marked.</p></c:if>
    <div class="actions">
      <button class="button primary">Save the rubric</button>
      <button class="button" name="more" value="rows">Save and add more items</button>
    </div>
  </teach:form>
</teach:frame>
