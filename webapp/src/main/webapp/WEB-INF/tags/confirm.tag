<%@ tag description="A button that first asks. The body says what will be lost. It needs no script." pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="id" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="question" required="true" %>
<%@ attribute name="yes" required="true" %>
<%@ attribute name="action" description="The path to post to, if it is not the form's" %>
<%@ attribute name="styleClass" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<button type="button" class="button ${styleClass}" popovertarget="${id}"><c:out value="${label}"/></button>
<dialog popover id="${id}" class="confirm" aria-labelledby="${id}-question" aria-describedby="${id}-loss">
  <p id="${id}-question"><b><c:out value="${question}"/></b></p>
  <p id="${id}-loss"><jsp:doBody/></p>
  <div class="actions">
    <button type="button" class="button" popovertarget="${id}" popovertargetaction="hide" autofocus>No, go back</button>
    <button class="button danger" <c:if test="${not empty action}">formaction="${root}${action}"</c:if>><c:out value="${yes}"/></button>
  </div>
</dialog>
