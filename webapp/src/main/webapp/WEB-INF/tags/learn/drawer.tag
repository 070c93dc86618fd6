<%@ tag description="What opens beneath an exercise's buttons" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" required="true" %>
<%@ attribute name="gaveUp" type="java.lang.Boolean" %>
<div class="drawer" role="group" aria-label="${title}" tabindex="-1" data-gave-up="${gaveUp == true}">
  <div class="drawer-head">
    <p class="eyebrow">${title}</p>
    <button type="button" class="button quiet small" data-drawer="close">Close</button>
  </div>
  <jsp:doBody/>
</div>
