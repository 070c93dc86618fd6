<teach:frame title="Assignments">
  <div class="page-head">
    <h1><c:out value="${room.name}"/></h1>
    <c:if test="${model.possible.hundredths > 0}"><p class="total"><b>${model.points}</b> of ${model.possible} points so far</p></c:if>
  </div>
  <c:if test="${empty model.results}"><p class="empty">Nothing has been assigned yet. <a href="${root}/">Read on in the course.</a></p></c:if>
  <ul class="tiles">
    <c:forEach var="result" items="${model.results}">
      <c:set var="terms" value="${result.terms}"/>
      <li>
        <c:choose>
          <c:when test="${terms.phase(model.now) == 'NOT_OPEN'}">
            <div>
              <span><b><c:out value="${result.assignment.title}"/></b><small class="beneath">Opens ${terms.show(terms.opens)}</small></span>
              <teach:phase terms="${terms}" now="${model.now}"/>
            </div>
          </c:when>
          <c:otherwise>
            <a href="${root}${result.assignment.path}">
              <span><b><c:out value="${result.assignment.title}"/></b><small class="beneath">Due ${terms.show(terms.due)}</small></span>
              <c:if test="${result.commented}"><span class="pill">Has comments</span></c:if>
              <teach:phase terms="${terms}" now="${model.now}"/>
              <c:if test="${not empty terms.exam}"><span class="pill">Exam</span></c:if>
              <c:if test="${not result.withheld(model.now)}"><span class="total"><b>${result.points}</b> of ${result.assignment.possible}</span></c:if>
            </a>
          </c:otherwise>
        </c:choose>
      </li>
    </c:forEach>
  </ul>
</teach:frame>
