<lti:bare title="Choose what the link opens">
  <form class="stack" method="post" action="${root}/lti/choose">
    <input type="hidden" name="ticket" value="${model.ticket}">
    <div class="choices"><button class="button primary">The class's page</button></div>
    <h2>An assignment, with its grades</h2>
    <c:if test="${empty model.assignments}">
      <p class="muted">
        <c:choose>
          <c:when test="${model.connected}">There is none to choose. An instructor sets assignments in Lectern, on the class's page.</c:when>
          <c:otherwise>This course has no class in Lectern yet. Add a link to the class's page, and open it to make the class and set its assignments.</c:otherwise>
        </c:choose>
      </p>
    </c:if>
    <div class="choices">
      <c:forEach var="each" items="${model.assignments}"><button class="button" name="assignment" value="${each.id}"><c:out value="${each.title}"/></button></c:forEach>
    </div>
    <c:forEach var="chapter" items="${model.chapters}">
      <h2>Chapter ${chapter.number}: <c:out value="${chapter.title}"/></h2>
      <div class="choices">
        <c:forEach var="each" items="${chapter.lessons}"><button class="button" name="lesson" value="${fn:escapeXml(each.id)}"><c:out value="${each.title}"/></button></c:forEach>
      </div>
    </c:forEach>
  </form>
</lti:bare>
