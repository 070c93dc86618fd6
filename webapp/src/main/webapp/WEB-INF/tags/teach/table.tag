<%@ tag description="A table that scrolls by itself on a narrow screen" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="styleClass" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<div class="table-wrap ${styleClass}" tabindex="0" role="region" aria-label="${fn:escapeXml(label)}">
  <table class="data"><jsp:doBody/></table>
</div>
