<%@ tag description="Tells a form that is sent again from one that was opened again" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" import="java.util.UUID" %>
<input type="hidden" name="once" value="${UUID.randomUUID()}">
