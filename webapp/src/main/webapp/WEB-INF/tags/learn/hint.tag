<%@ tag description="One hint" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="hint" type="org.lectern.web.learn.exercise.Hint" required="true" %>
<div class="hint" data-hint="${hint.number}" data-last="${hint.number == hint.total}" tabindex="-1">
  <p class="eyebrow">Hint ${hint.number} of ${hint.total}</p>
  <div class="prose">${hint.html}</div>
</div>
