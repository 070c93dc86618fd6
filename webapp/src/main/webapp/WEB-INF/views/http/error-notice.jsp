<div class="result warn" data-spoken${model.passing() ? " data-passing" : ""}>
  <p class="headline"><c:out value="${model.heading}"/></p>
  <p><c:out value="${model.message}"/></p>
  <c:if test="${model.status == 401}"><p><a class="button primary" href="${root}/log-in" data-log-in>Log in</a></p></c:if>
</div>
