<learn:drawer title="Your attempts">
  <c:choose>
    <c:when test="${empty model.latest}"><p>Each answer that you submit is kept here.</p></c:when>
    <c:otherwise>
      <ol class="attempts">
        <c:forEach var="attempt" items="${model.latest}" varStatus="at">
          <li>
            <div class="attempt-head">
              <b>${model.total - at.index}</b>
              <span class="pill ${attempt.headline.tone}"><c:out value="${attempt.headline.text}"/></span>
              <l:moment at="${attempt.receivedAt}"/>
              <button type="button" class="button small" data-drawer="reopen" data-answer="${attempt.id}"
                      aria-label="Reopen attempt ${model.total - at.index}">Reopen</button>
            </div>
            <c:if test="${not empty attempt.variant}"><p class="instruction">With <c:out value="${attempt.variant}"/></p></c:if>
            <learn:code code="${attempt.code}" language="${model.language}"/>
          </li>
        </c:forEach>
      </ol>
      <p class="instruction">
        <c:if test="${model.total > fn:length(model.latest)}">These are the last ${fn:length(model.latest)}. </c:if>
        Reopening replaces the code in the editor, and Undo brings it back.
      </p>
    </c:otherwise>
  </c:choose>
</learn:drawer>
