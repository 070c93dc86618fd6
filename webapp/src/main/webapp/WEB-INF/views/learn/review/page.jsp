<l:page title="Review" interactive="${not empty model.turns}" styles="study">
  <main id="main" class="page review">
    <h1>Review</h1>
    <p class="muted">A question that you miss comes back here after a day. Each time that you get it right it stays away
      for longer: 3 days, then 7, 21 and 60.</p>
    <c:if test="${model.due + model.coming + model.learned > 0}">
      <dl class="stats">
        <div><dt>Due</dt><dd>${model.due}</dd></div>
        <div><dt>To come</dt><dd>${model.coming}</dd></div>
        <div><dt>Learned</dt><dd>${model.learned}</dd></div>
      </dl>
    </c:if>
    <c:choose>
      <c:when test="${not empty model.turns}">
        <c:if test="${model.early}"><p class="notice">These are not due yet, so a right answer leaves their dates as they are.</p></c:if>
        <c:forEach var="turn" items="${model.turns}">
          <learn:question card="${turn.card}" route="recall" lesson="${turn.lesson}"/>
        </c:forEach>
        <p><c:if test="${not empty model.moreEarly}"><a class="button primary" href="${root}/review?early=${model.moreEarly}">More questions</a>${' '}</c:if>
          <a class="button" href="${root}/review">${model.early ? 'Finish practising' : model.due > fn:length(model.turns) ? 'More questions' : 'Finish the review'}</a></p>
      </c:when>
      <c:when test="${model.coming > 0}">
        <div class="empty">
          <h2>Nothing is due</h2>
          <p>The next question comes back ${model.nextWait}.</p>
          <p><a class="button" href="${root}/review?early">Practise early</a></p>
        </div>
      </c:when>
      <c:otherwise>
        <div class="empty">
          <h2>Nothing to review</h2>
          <p>Carry on with the lessons. Whatever you miss there will wait for you here.</p>
          <p><a class="button" href="${root}/">Go to the contents</a></p>
        </div>
      </c:otherwise>
    </c:choose>
    <c:if test="${not empty model.givenUp}">
      <h2>Exercises to try again</h2>
      <p class="muted">You have seen the solutions to these, but not yet solved them.</p>
      <ul class="entries boxed">
        <c:forEach var="link" items="${model.givenUp}">
          <li><a href="${root}${link.path}"><span class="tick"></span><c:out value="${link.title}"/></a></li>
        </c:forEach>
      </ul>
    </c:if>
  </main>
</l:page>
