<%@ tag description="A page of a class: its name, and for an instructor its tabs" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" required="true" %>
<%@ attribute name="tab" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="l" tagdir="/WEB-INF/tags" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<l:page title="${title} · ${room.name}" styles="classes gradebook charts" script="classes">
  <main id="main" class="page${teaches ? ' wide' : ''}">
    <p class="crumbs"><a href="${root}/classes">Classes</a> <a href="${root}${room.path}"><c:out value="${room.name}"/></a></p>
    <c:if test="${teaches}">
      <nav class="tabs" aria-label="Class">
        <c:forTokens var="name" items="Assignments Gradebook Insights Learners Settings" delims=" ">
          <a href="${root}${room.path}${name == 'Assignments' ? '' : '/' += fn:toLowerCase(name)}" aria-current="${name == tab}">${name}</a>
        </c:forTokens>
      </nav>
    </c:if>
    <teach:done/>
    <jsp:doBody/>
  </main>
</l:page>
