<%@ tag description="What a form showed when it was opened, so that saving it undoes nobody's later change" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<input type="hidden" name="shown" value="${model.typed.values.shown}">
