<lti:bare title="Adding the link">
  <form method="post" action="${fn:escapeXml(model.url)}" data-send>
    <input type="hidden" name="JWT" value="${model.token}">
    <button class="button primary">Go back to the LMS</button>
  </form>
</lti:bare>
