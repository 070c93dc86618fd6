<lti:bare title="Lectern is registered">
  <p>Press Finish, and then turn the tool on in the LMS.</p>
  <c:if test="${empty model.deployments}">
    <p class="notice warn">The LMS gave no deployment id. When you have one, Lectern's owner must add it under <b>LMS platforms</b>.</p>
  </c:if>
  <p><button class="button primary" data-close>Finish</button></p>
</lti:bare>
