<lti:bare title="${model.heading}">
  <p class="notice bad" role="alert"><c:out value="${model.message}"/></p>
</lti:bare>
