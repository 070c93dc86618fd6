<teach:frame title="LMS" tab="LMS">
  <h1>LMS</h1>
  <p>This class is connected to <b><c:out value="${model.course.title}" /></b> in <c:out value="${model.platform}"/>.</p>
  <section class="panel stack">
    <h2>Grades</h2>
    <c:if test="${not empty model.course.columnsProblem}"><p class="notice warn">Lectern could not read or add the gradebook's columns. <c:out value="${model.course.columnsProblem}"/></p></c:if>
    <c:if test="${empty model.assignments}"><p class="empty">The class has no assignment yet.</p></c:if>
    <c:if test="${not empty model.assignments}">
      <teach:table label="Grades in the LMS">
        <thead><tr><th scope="col">Assignment</th><th scope="col">State</th></tr></thead>
        <tbody>
          <c:forEach var="each" items="${model.assignments}">
            <tr>
              <td><a href="${root}${each.assignment.path}"><c:out value="${each.assignment.title}"/></a></td>
              <td>
                <c:choose>
                  <c:when test="${each.linked}">${each.sent} sent, ${each.waiting} waiting</c:when>
                  <c:when test="${each.requested}">Waiting for the LMS to add a column</c:when>
                  <c:when test="${model.course.services.addsColumns()}">
                    <teach:form action="${each.assignment.path}/lms-column">Not in the LMS <button class="button small">Add a column</button></teach:form>
                  </c:when>
                  <c:otherwise>Not in the LMS. Add a link to it there, and open the link.</c:otherwise>
                </c:choose>
              </td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
    </c:if>
    <c:if test="${not empty model.unsent}">
      <h3>Waiting</h3>
      <p>Lectern keeps trying to send these.</p>
      <teach:table label="Grades that are waiting">
        <thead><tr><th scope="col">Learner</th><th scope="col">Assignment</th><th scope="col">Points</th><th scope="col">Why</th></tr></thead>
        <tbody>
          <c:forEach var="each" items="${model.unsent}">
            <tr>
              <td><c:out value="${each.learner.name}"/></td>
              <td><c:out value="${each.assignment.title}"/></td>
              <td>${empty each.grade.points ? 'none' : each.grade.points.toString()}</td>
              <td><c:out value="${empty each.grade.problem ? 'It is about to be sent.' : each.grade.problem}"/></td>
            </tr>
          </c:forEach>
        </tbody>
      </teach:table>
    </c:if>
    <teach:form action="${room.path}/lms">
      <input type="hidden" name="action" value="grades">
      <l:confirm id="again" label="Send all grades again" question="Send all grades again?" yes="Send them">Lectern's scores replace any that were changed by hand in the LMS.</l:confirm>
    </teach:form>
  </section>
  <section class="panel stack">
    <h2>Roster</h2>
    <c:choose>
      <c:when test="${empty model.course.services.rosterUrl}"><p>The LMS does not share its roster. Learners join when they first open a link.</p></c:when>
      <c:otherwise>
        <p>Lectern reads the roster each day.<c:if test="${not empty model.course.rosterRead}"> It last did so on ${room.show(model.course.rosterRead)}.</c:if></p>
        <c:if test="${not empty model.course.rosterProblem}"><p class="notice warn"><c:out value="${model.course.rosterProblem}"/></p></c:if>
        <teach:form action="${room.path}/lms"><button class="button" name="action" value="roster">Read the roster now</button></teach:form>
      </c:otherwise>
    </c:choose>
    <c:if test="${not empty model.strangers}">
      <p class="notice warn">The LMS gets no grades for these learners until they open one of its links:
        <c:forEach var="each" items="${model.strangers}" varStatus="place"><c:out value="${each.name}"/>${place.last ? '.' : ', '}</c:forEach></p>
    </c:if>
  </section>
  <c:if test="${visitor.account.instructor}">
    <teach:form action="${room.path}/lms">
      <input type="hidden" name="action" value="disconnect">
      <l:confirm id="disconnect" label="Disconnect from the LMS" styleClass="danger" question="Disconnect this class?" yes="Disconnect it">No more grades are sent. Those who teach it only through the LMS can no longer open it.</l:confirm>
    </teach:form>
  </c:if>
</teach:frame>
