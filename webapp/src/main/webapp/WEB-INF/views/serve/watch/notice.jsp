<div data-version="${model.version}">
  <c:if test="${not empty model.problems}">
    <div class="authoring-errors" tabindex="0" role="group" aria-label="Errors in the course">
      <p><strong>The course has errors.</strong> If you are its author, open the link that Lectern printed at its start to see them.</p>
    </div>
  </c:if>
</div>
