<%@ tag description="A form that posts to a path of the site" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="action" required="true" %>
<%@ attribute name="styleClass" %>
<%@ attribute name="id" %>
<%@ attribute name="upload" type="java.lang.Boolean" %>
<form method="post" action="${root}${action}" class="${styleClass}" ${empty id ? '' : 'id="' += id += '"'}
      enctype="${upload ? 'multipart/form-data' : 'application/x-www-form-urlencoded'}">
  <input type="hidden" name="csrf" value="${csrfToken}">
  <jsp:doBody/>
</form>
