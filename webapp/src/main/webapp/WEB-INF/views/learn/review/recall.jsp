<learn:feedback feedback="${model.feedback}">
  <c:if test="${not empty model.next}"><p class="instruction comes-back" data-spoken><c:out value="${model.next}"/></p></c:if>
</learn:feedback>
