<l:page title="LMS platforms" styles="account lti" script="forms">
  <main id="main" class="page account-page">
    <div class="page-head"><h1>LMS platforms</h1></div>
    <teach:done/>
    <c:if test="${model.editing == 0}">
      <section class="panel stack">
        <h2>Registered</h2>
        <c:if test="${empty model.platforms}"><p>No LMS is registered. With LTI 1.3, learners open Lectern from their LMS, and their grades go back to it.</p></c:if>
        <c:forEach var="each" items="${model.platforms}">
          <p class="lms-address"><a href="${root}/platforms?platform=${each.id}"><c:out value="${each.name}"/></a> <span class="muted"><c:out value="${each.issuer}"/></span>
            <c:if test="${empty each.deployments}"><span class="pill">needs a deployment id</span></c:if></p>
        </c:forEach>
      </section>
      <section class="panel stack">
        <h2>Register by a link</h2>
        <c:if test="${not empty model.link}">
          <div class="notice good" role="status">
            <p>Give this link to the LMS's administrator, as the tool's registration URL. It works once, within 7 days.</p>
            <p class="lms-address"><code id="registration-link"><c:out value="${model.link}"/></code></p>
          </div>
        </c:if>
        <account:form action="invite" path="/platforms">
          <teach:field name="invited" label="The LMS's addresses" help="Such as https://moodle.example.edu. Put spaces between several." more="required"/>
          <button class="button primary">Make a registration link</button>
        </account:form>
      </section>
    </c:if>
    <section class="panel stack">
      <h2>${model.editing == 0 ? 'Register by hand' : 'Change the platform'}</h2>
      <p>The LMS asks for these addresses of Lectern.</p>
      <dl class="tool-addresses">
        <c:forTokens var="pair" items="Login URL=login,Launch and redirect URL=launch,Deep linking URL=choose,Public key set URL=jwks" delims=",">
          <dt>${fn:substringBefore(pair, '=')}</dt><dd><code><c:out value="${model.site}"/>lti/${fn:substringAfter(pair, '=')}</code></dd>
        </c:forTokens>
      </dl>
      <c:set var="which"><c:if test="${model.editing != 0}"><input type="hidden" name="platform" value="${model.editing}"></c:if></c:set>
      <account:form action="save" path="/platforms">${which}
        <teach:field name="name" label="Name" more='required maxlength="200"'/>
        <teach:field name="origins" label="Where people open the LMS" help="Such as https://moodle.example.edu. Only these addresses, and those below, may frame Lectern or get its requests." more="required"/>
        <teach:field name="issuer" label="Issuer" help="Moodle calls it the platform ID." more="required"/>
        <teach:field name="client" label="Client id" more="required"/>
        <teach:field name="deployments" label="Deployment ids" help="Put spaces between several. A launch from any other is refused."/>
        <teach:field name="login" label="Authentication request URL" more="required"/>
        <teach:field name="token" label="Access token URL" more="required"/>
        <teach:field name="keys" label="The LMS's public key set URL" more="required"/>
        <teach:field name="audience" label="Token audience" help="Only if the LMS names one, as Brightspace does."/>
        <button class="button">Save the platform</button>
      </account:form>
      <c:if test="${model.editing != 0}">
        <account:form action="delete" path="/platforms">${which}
          <l:confirm id="delete" label="Remove the platform" styleClass="danger" question="Remove this platform?" yes="Remove it">Its links stop working, and no more grades go to it. Its classes and accounts stay, but those who teach only through this LMS can no longer open their classes.</l:confirm>
        </account:form>
      </c:if>
    </section>
  </main>
</l:page>
