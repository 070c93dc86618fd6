<%@ tag description="So many solved, of so many" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="count" type="org.lectern.web.store.work.Progress.Count" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${count.total > 0}">
  <span class="progress">
    <progress value="${count.solved}" max="${count.total}" aria-hidden="true"></progress>
    <span><span data-solved-count>${count.solved}</span> of ${count.total} solved</span>
  </span>
</c:if>
