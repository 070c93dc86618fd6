<div class="output" data-method="${model.method}" data-target="${fn:escapeXml(model.target)}"
     data-line="${model.trouble.position.line}" data-column="${model.trouble.position.column}">
  <%-- The learner's HTML is only ever text here. --%>
  <c:if test="${model.page != null}"><data value="${fn:escapeXml(model.page)}"></data></c:if>
  <c:if test="${model.response != null}">
    <data class="fetched" data-status="${model.response.status}" data-type="${fn:escapeXml(model.response.type)}"
          value="${fn:escapeXml(model.response.base64Body)}"></data>
  </c:if>
  <c:if test="${model.realm != null}">
    <fieldset class="live-note live-sign-in">
      <legend>Your site asks for a name and password<c:if test="${not empty model.realm}"> for <q><c:out value="${model.realm}"/></q></c:if></legend>
      <label>Name <input autocomplete="off" spellcheck="false" autocapitalize="off" maxlength="200"></label>
      <label>Password <input autocomplete="off" spellcheck="false" autocapitalize="off" maxlength="200"></label>
      <button type="button" class="button">Sign in</button>
    </fieldset>
  </c:if>
  <c:if test="${not empty model.trouble}">
    <div class="result ${model.trouble.headline.tone}">
      <p class="headline"><c:out value="${model.trouble.headline.text}"/></p>
      <learn:passages passages="${model.trouble.failure}"/>
    </div>
  </c:if>
  <c:forEach var="note" items="${model.notes}"><p class="live-note"><c:out value="${note}"/></p></c:forEach>
  <ol>
    <c:forEach var="exchange" items="${model.exchanges}">
      <li>
        <details>
          <summary>
            <b>${exchange.method}</b>
            <span class="target"><c:out value="${exchange.target}"/></span>
            <c:if test="${not empty exchange.printed}"><span class="aside">printed</span></c:if>
            <span class="status ${exchange.tone}"><c:out value="${exchange.status}"/></span>
          </summary>
          <p class="eyebrow">Request</p>
          <pre tabindex="0"><c:out value="${exchange.request}"/></pre>
          <c:if test="${not empty exchange.response}">
            <p class="eyebrow">Response</p>
            <pre tabindex="0"><c:out value="${exchange.response}"/></pre>
          </c:if>
          <c:if test="${not empty exchange.printed}">
            <p class="eyebrow">Printed</p>
            <pre tabindex="0">&#10;<c:out value="${exchange.printed}"/></pre>
          </c:if>
        </details>
      </li>
    </c:forEach>
  </ol>
</div>
