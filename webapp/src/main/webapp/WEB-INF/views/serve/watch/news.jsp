<div data-version="${model.version}">
  <c:if test="${not empty model.problems}">
    <div class="authoring-errors" tabindex="0" role="group" aria-label="Errors in the course">
      <p><strong>${model.stale ? 'The course cannot be read.' : 'What you saved fails its check.'}</strong>
        <c:if test="${model.stale}">&#32;This is the last good version.</c:if></p>
      <ul>
        <c:forEach var="problem" items="${model.problems}">
          <li><code><c:out value="${problem.place.toString()}"/></code><c:out value="${problem.message}"/></li>
        </c:forEach>
      </ul>
    </div>
  </c:if>
</div>
