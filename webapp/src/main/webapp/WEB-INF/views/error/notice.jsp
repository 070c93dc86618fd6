<div class="result warn" data-spoken${model.passing() ? " data-passing" : ""}>
  <p class="headline"><c:out value="${model.heading}"/></p>
  <p><c:out value="${model.message}"/></p>
</div>
