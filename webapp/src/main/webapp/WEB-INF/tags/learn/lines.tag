<%@ tag description="Lines to put in order" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="lines" type="java.util.List" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<p class="instruction">Drag the lines into order, or move them with their arrows.</p>
<ol class="lines">
  <c:forEach var="line" items="${lines}">
    <li draggable="true">
      <input type="hidden" name="response" value="${fn:escapeXml(line)}">
      <code><c:out value="${line}"/></code>
      <button type="button" data-move="up" aria-label="Move up: ${fn:escapeXml(line)}">↑</button>
      <button type="button" data-move="down" aria-label="Move down: ${fn:escapeXml(line)}">↓</button>
    </li>
  </c:forEach>
</ol>
