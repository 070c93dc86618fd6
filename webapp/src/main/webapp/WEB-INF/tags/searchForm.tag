<%@ tag description="The box for searching the course" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="query" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<form class="search" role="search" action="${root}/search">
  <label class="field"><span class="unseen">Search the course</span>
    <input type="search" name="q" value="${fn:escapeXml(query)}" maxlength="100" placeholder="Topic or keyword"
           autocomplete="off" autocapitalize="off" spellcheck="false">
  </label>
  <button class="button">Search</button>
</form>
