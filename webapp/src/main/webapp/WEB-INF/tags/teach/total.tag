<%@ tag description="A learner's points on an assignment" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="result" type="org.lectern.web.store.classes.AssignmentResult" required="true" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<p class="total" data-refresh="${root}${result.assignment.path}/total">
  <b>${result.points}</b> of ${result.assignment.possible} points
  <small class="beneath">${result.solved} of ${result.assignment.tasksEach} solved</small>
</p>
