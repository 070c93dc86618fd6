<%@ tag description="What a console of the playground holds now" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="console" type="org.lectern.web.learn.playground.PlaygroundConsole" required="true" %>
<%@ attribute name="now" type="org.lectern.grader.kind.ConsoleEntry.After" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<div class="names">
  <c:if test="${not empty now.place}"><p class="place"><c:out value="${now.place}"/></p></c:if>
  <c:if test="${empty now.names}"><p class="muted">${console.kind.queriesTables() ? 'No tables yet.' : 'Nothing yet.'}</p></c:if>
  <c:if test="${not empty now.names}">
    <ul>
      <c:forEach var="each" items="${now.names}">
        <li>
          <c:if test="${console.kind.queriesTables()}">
            <button type="button" data-recall="${fn:escapeXml(console.selectAll(each.name))}" data-table><c:out value="${each.name}"/></button>
          </c:if>
          <c:forEach var="part" items="${each.parts}"><span><c:out value="${part}"/></span> </c:forEach>
        </li>
      </c:forEach>
    </ul>
  </c:if>
</div>
