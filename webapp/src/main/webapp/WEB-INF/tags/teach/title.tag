<%@ tag description="An exercise or question, with the lesson that it is from" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="entry" type="org.lectern.web.teach.assignment.TaskCatalogue.Entry" required="true" %>
<%@ attribute name="href" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:choose>
  <c:when test="${empty href}"><c:out value="${entry.title}"/></c:when>
  <c:otherwise><a href="${fn:escapeXml(root += href)}"><c:out value="${entry.title}"/></a></c:otherwise>
</c:choose>
<c:if test="${not empty entry.lesson}"><small class="beneath"><c:out value="${entry.lesson}"/></small></c:if>
