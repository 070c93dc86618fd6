<teach:frame title="Insights" tab="Insights">
  <div class="page-head">
    <h1>Insights</h1>
    <c:if test="${fn:length(model.assignments) > 1}">
      <form class="actions narrowing">
        <label class="field"><span class="unseen">Assignment</span>
          <select name="assignment">
            <option value="">All assignments</option>
            <c:forEach var="each" items="${model.assignments}">
              <option value="${each.id}" ${each.id == model.chosen.id ? 'selected' : ''}><c:out value="${each.title}"/></option>
            </c:forEach>
          </select>
        </label>
        <button class="button">Show</button>
      </form>
    </c:if>
  </div>
  <c:choose>
    <c:when test="${model.learners == 0 or empty model.assignments}">
      <p class="empty">Charts appear here once ${model.learners == 0 ? 'learners have joined' : 'an assignment has opened'}.</p>
    </c:when>
    <c:otherwise>
      <div class="halves">
        <section class="panel">
          <h2>Tasks solved</h2>
          <p class="muted key">${model.curve.percentSolved}% of all learners' tasks so far. A dashed line is a deadline.</p>
          <teach:curve curve="${model.curve}"/>
        </section>
        <section class="panel">
          <h2>Learners by score</h2>
          <p class="muted key">The median is ${model.histogram.medianPercent}% of the points.</p>
          <teach:histogram histogram="${model.histogram}"/>
        </section>
      </div>
      <h2>Progress</h2>
      <teach:table label="Progress">
        <thead>
          <tr>
            <th>Assignment</th><th><span class="unseen">Chart</span></th>
            <th class="numeric swatch done">Finished</th><th class="numeric swatch fair">Under way</th><th class="numeric swatch idle">Not begun</th>
          </tr>
        </thead>
        <tbody>
          <c:forEach var="line" items="${model.stages}">
            <tr>
              <th scope="row" class="task"><a href="${root}${line.assignment.path}"><c:out value="${line.assignment.title}"/></a></th>
              <td class="measure long"><teach:bar good="${line.finished}" fair="${line.begun}" rest="${line.idle}" restTone="idle"/></td>
              <td class="numeric">${line.finished}</td><td class="numeric">${line.begun}</td><td class="numeric">${line.idle}</td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
      <h2>The hardest tasks</h2>
      <c:if test="${empty model.hardest}"><p class="empty">Nobody has given a wrong answer yet.</p></c:if>
      <c:if test="${not empty model.hardest}">
        <p class="muted key">Open one to see its wrong answers, grouped by mistake.</p>
        <teach:table label="The hardest tasks">
          <thead>
            <tr>
              <th>Task</th><th><span class="unseen">Chart</span></th>
              <th class="numeric swatch done">Right at once</th><th class="numeric swatch fair">Right later</th><th class="numeric swatch failing">Not yet</th>
            </tr>
          </thead>
          <tbody>
            <c:forEach var="task" items="${model.hardest}">
              <tr>
                <th scope="row" class="task">
                  <a href="${root}${task.assignment.path}/mistakes/${task.place}"><c:out value="${task.entry.title}"/></a>
                  <small class="beneath"><c:out value="${task.assignment.title}"/></small>
                </th>
                <td class="measure long"><teach:bar good="${task.atOnce}" fair="${task.later}" rest="${task.unsolved}" restTone="failing"/></td>
                <td class="numeric">${task.atOnce}</td><td class="numeric">${task.later}</td><td class="numeric">${task.unsolved}</td>
              </tr>
            </c:forEach>
          </tbody>
        </teach:table>
      </c:if>
      <h2>Who is stuck</h2>
      <p class="muted key">Three answers or more with none right, or no attempts left. The latest
        ${model.stuckInAll > fn:length(model.stuck) ? fn:length(model.stuck) += ' of ' += model.stuckInAll += ' are shown.' : 'come first.'}</p>
      <c:if test="${empty model.stuck}"><p class="empty">Nobody is stuck.</p></c:if>
      <c:if test="${not empty model.stuck}">
        <teach:table label="Who is stuck">
          <thead><tr><th>Learner</th><th>Task</th><th>Answers</th><th>Last tried</th></tr></thead>
          <tbody>
            <c:forEach var="stuck" items="${model.stuck}">
              <tr>
                <th scope="row"><a href="${root}${stuck.assignment.path}/learners/${stuck.learner.id}#task-${stuck.place}"><c:out value="${stuck.learner.name}"/></a></th>
                <td class="task"><c:out value="${stuck.entry.title}"/><small class="beneath"><c:out value="${stuck.assignment.title}"/></small></td>
                <td class="unbroken">${stuck.answers}<c:if test="${stuck.outOfAttempts}">&#32;<span class="pill warn">No attempts left</span></c:if></td>
                <td class="unbroken">${room.show(stuck.lastTried)}</td>
              </tr>
            </c:forEach>
          </tbody>
        </teach:table>
      </c:if>
    </c:otherwise>
  </c:choose>
</teach:frame>
