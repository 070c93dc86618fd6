<%@ tag description="A page of a class: its name, and for its staff the tabs" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" required="true" %>
<%@ attribute name="tab" %>
<%@ attribute name="script" description="A module under js/ in place of classes.js" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="l" tagdir="/WEB-INF/tags" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<l:page title="${title} · ${room.name}" styles="classes gradebook charts exam marking" script="${empty script ? 'classes' : script}">
  <main id="main" class="page${staff ? ' wide' : ''}">
    <p class="crumbs"><a href="${root}/classes">Classes</a> <a href="${root}${room.path}"><c:out value="${room.name}"/></a></p>
    <c:if test="${staff}">
      <nav class="tabs" aria-label="Class">
        <c:forTokens var="name" items="Assignments Gradebook Insights ${teaches ? 'Learners Log Settings' : ''}" delims=" ">
          <a href="${root}${room.path}${name == 'Assignments' ? '' : '/' += fn:toLowerCase(name)}" aria-current="${name == tab}">${name}</a>
        </c:forTokens>
        <c:if test="${teaches and hasLms}"><a href="${root}${room.path}/lms" aria-current="${tab == 'LMS'}">LMS</a></c:if>
      </nav>
    </c:if>
    <c:if test="${not empty room.section}"><p class="muted key">You see only the learners of <b><c:out value="${room.section}"/></b>.</p></c:if>
    <teach:done/>
    <jsp:doBody/>
  </main>
</l:page>
