<%@ tag description="A form that answers one of a launch's questions" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="action" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="account" tagdir="/WEB-INF/tags/account" %>
<account:form path="/lti/enter" action="${action}">
  <input type="hidden" name="ticket" value="<c:out value='${model.ticket}'/>">
  <jsp:doBody/>
</account:form>
