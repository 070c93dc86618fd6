<%@ tag description="Links to lessons or exercises, with progress" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="entries" type="java.util.List" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<ul class="entries">
  <c:forEach var="entry" items="${entries}">
    <li>
      <a href="${root}${entry.path}">
        <span class="tick${entry.count.complete ? ' solved' : entry.count.solved > 0 ? ' begun' : ''}"></span>
        <span class="entry-title"><c:out value="${entry.title}"/></span>
        <c:if test="${entry.count.total > 0}">
          <span class="entry-count">${entry.count.solved} of ${entry.count.total}<span class="unseen"> solved</span></span>
        </c:if>
      </a>
    </li>
  </c:forEach>
</ul>
