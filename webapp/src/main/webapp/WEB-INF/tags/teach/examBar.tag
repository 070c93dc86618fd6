<%@ tag description="The time left in an exam, whether the drafts are saved, and handing in" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="result" type="org.lectern.web.store.classes.AssignmentResult" required="true" %>
<%@ attribute name="now" type="java.time.Instant" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="l" tagdir="/WEB-INF/tags" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<div class="exam-bar" data-exam="${result.assignment.path}" data-left="${result.terms.closes.toEpochMilli() - now.toEpochMilli()}">
  <p><b role="timer">Until ${room.showExactly(result.terms.closes)}</b></p>
  <p class="muted" data-saved role="status"></p>
  <teach:form action="${result.assignment.path}/finish">
    <l:confirm id="finish" label="Finish the exam" styleClass="small" question="Finish the exam now?" yes="Hand in and finish">All that is on this page is handed in. You cannot come back.</l:confirm>
  </teach:form>
</div>
