<l:page title="Answers that wait for you" styles="account prose">
  <main id="main" class="page account-page">
    <h1>Answers that wait for you</h1>
    <c:choose>
      <c:when test="${empty model.answers}">
        <p>There are none. <a href="${root}${fn:escapeXml(model.next)}">Go on</a>.</p>
      </c:when>
      <c:otherwise>
        <p>These came from a page of yours while you were not logged in. If you submit them, each counts from the time
          at which it arrived. Discard them if they are not yours.</p>
        <c:forEach var="refusal" items="${model.refusals}"><p class="notice warn" role="alert"><c:out value="${refusal}"/></p></c:forEach>
        <c:forEach var="answer" items="${model.answers}">
          <section class="panel stack held-answer">
            <h2><c:out value="${answer.title}"/></h2>
            <c:if test="${not empty answer.promptHtml}"><div class="prose">${answer.promptHtml}</div></c:if>
            <p class="muted">Arrived <l:moment at="${answer.receivedAt}"/></p>
            <pre>&#10;<c:out value="${answer.code}"/></pre>
          </section>
        </c:forEach>
        <account:form path="/held-answers">
          <input type="hidden" name="next" value="${fn:escapeXml(model.next)}">
          <div class="row">
            <button class="button primary" name="action" value="submit">Submit them</button>
            <button class="button" name="action" value="discard">Discard them</button>
          </div>
        </account:form>
      </c:otherwise>
    </c:choose>
  </main>
</l:page>
