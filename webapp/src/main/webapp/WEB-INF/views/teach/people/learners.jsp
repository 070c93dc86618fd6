<teach:frame title="Learners" tab="Learners">
  <h1>Learners</h1>
  <div class="halves">
    <section class="panel">
      <h2>Join code</h2>
      <teach:form action="${room.path}/code/renew" styleClass="stack">
        <input type="hidden" name="replaces" value="${room.joinCode}">
        <c:choose>
          <c:when test="${empty room.joinCode}">
            <p>Joining is closed. Only a roster brings learners in.</p>
            <button class="button">Open with a new code</button>
          </c:when>
          <c:otherwise>
            <p class="join-code">${fn:substring(room.joinCode, 0, 5)}-${fn:substring(room.joinCode, 5, -1)}</p>
            <p>Learners sign up and enter it under Classes, or follow <a href="${root}/classes/join?code=${room.joinCode}">this link</a>, which you can copy. Anyone who has it can join.</p>
            <div class="actions">
              <l:confirm id="renew" label="Replace the code" question="Replace the join code?" yes="Make a new code">This code and its link stop working for good. Those who have joined stay.</l:confirm>
              <l:confirm id="close" label="Close joining" question="Close joining?" yes="End this code" action="${room.path}/code/close">This code and its link stop working for good. You can open joining again with a new code.</l:confirm>
            </div>
          </c:otherwise>
        </c:choose>
      </teach:form>
    </section>
    <section class="panel">
      <h2>Roster</h2>
      <teach:form action="${room.path}/roster" styleClass="stack" upload="true">
        <label class="field">CSV file
          <input type="file" name="file" required data-most-megabytes="2">
          <small>From Canvas, Moodle, Google Classroom or a spreadsheet, with a column of email addresses.</small>
        </label>
        <label class="field">Domain, if needed
          <input name="domain" placeholder="example.edu" spellcheck="false" autocapitalize="off">
          <small>Completes log-in names, where the file has those and no addresses.</small>
        </label>
        <button class="button primary">Preview</button>
      </teach:form>
    </section>
  </div>
  <c:set var="newcomers" value="${fn:length(model.newcomers)}"/>
  <c:if test="${newcomers > 0 and not hasLms}">
    <teach:form action="/welcome-links" styleClass="notice split">
      <input type="hidden" name="learner" value="<c:forEach var="id" items="${model.newcomers}">${id},</c:forEach>">
      <span>${newcomers}&#32;${newcomers == 1 ? 'learner has' : 'learners have'} not joined yet. Send each their own link.</span>
      <button class="button">Download the links</button>
    </teach:form>
  </c:if>
  <c:set var="matches" value="${model.matches}"/>
  <c:if test="${not empty matches}">
    <section class="panel" id="to-confirm">
      <h2>To confirm</h2>
      <teach:form action="${room.path}/roster/confirm" styleClass="stack">
        <p>These learners joined by the code, with an address that is on the roster. Anyone can sign up with any address, so confirm only those whom you know to be that person. The roster's link does the same.</p>
        <c:forEach var="match" items="${matches}">
          <div class="split">
            <span>Is <b><c:out value="${match.joined.name}"/></b> the roster's <c:out value="${match.listed.name} (${match.listed.address})"/>?</span>
            <button class="button small" name="learners" value="${match.joined.id}" aria-label="Confirm ${fn:escapeXml(match.joined.name)}">Confirm</button>
          </div>
        </c:forEach>
        <c:if test="${fn:length(matches) > 1}">
          <button class="button" name="learners" value="<c:forEach var="match" items="${matches}">${match.joined.id},</c:forEach>">Confirm all ${fn:length(matches)}</button>
        </c:if>
      </teach:form>
    </section>
  </c:if>
  <c:choose>
    <c:when test="${empty model.learners}"><p class="empty">Nobody has joined yet.</p></c:when>
    <c:otherwise>
      <teach:form action="/reset-link">
        <l:once/>
        <input type="hidden" name="next" value="${room.path}/learners">
        <teach:table label="Learners">
          <thead><tr><th>Name</th><th>Email</th><th>Section</th><th>State</th><th><span class="unseen">Actions</span></th></tr></thead>
          <tbody>
            <c:forEach var="learner" items="${model.learners}">
              <tr>
                <th scope="row"><c:out value="${learner.name}"/><c:if test="${not empty learner.studentId}"><small class="beneath"><c:out value="${learner.studentId}"/></small></c:if></th>
                <td><c:out value="${learner.email}"/></td>
                <td><c:out value="${learner.section}"/></td>
                <td>
                  <c:choose>
                    <c:when test="${learner.presence == 'DELETED'}"><span class="pill warn">${learner.seat == 'REMOVED' ? 'Removed, account deleted' : 'Account deleted'}</span></c:when>
                    <c:when test="${learner.presence == 'EXPECTED'}"><span class="pill">Not joined yet</span></c:when>
                    <c:when test="${learner.listing == 'ON_ROSTER'}"><span class="pill good">Joined</span></c:when>
                    <c:otherwise><span class="pill ${learner.listing == 'UNCONFIRMED' ? 'warn' : 'good'}">${hasLms ? 'Joined' : 'Joined by code'}</span></c:otherwise>
                  </c:choose>
                </td>
                <td class="numeric unbroken">
                  <c:if test="${learner.presence == 'JOINED' and learner.listing == 'ON_ROSTER'}"><l:confirm id="unmatch-${learner.id}" label="Wrong person" styleClass="small quiet" question="Is this account not ${learner.name}?" yes="Undo the match" action="${room.path}/learners/${learner.id}/unmatch">The account stays in the class with its work, under its own name. The roster's row is free again, and needs a new link.</l:confirm></c:if>
                  <c:if test="${learner.seat == 'LEARNER'}"><a class="button small quiet" href="${root}${room.path}/learners/${learner.id}">Edit<span class="unseen">&#32;<c:out value="${learner.name}"/></span></a></c:if>
                  <c:if test="${visitor.account.instructor}"><button class="button small quiet" name="learner" value="${learner.id}">${learner.presence == 'JOINED' ? 'Password link' : 'Link to join'}</button></c:if>
                  <c:if test="${learner.seat == 'LEARNER'}"><l:confirm id="remove-${learner.id}" label="Remove" styleClass="small quiet danger" question="Remove ${learner.name} from the class?" yes="Remove the learner" action="${room.path}/learners/${learner.id}/remove">They leave the gradebook, and can no longer open the assignments. Their scores return if they join again.</l:confirm></c:if>
                </td>
              </tr>
            </c:forEach>
          </tbody>
        </teach:table>
      </teach:form>
    </c:otherwise>
  </c:choose>
</teach:frame>
