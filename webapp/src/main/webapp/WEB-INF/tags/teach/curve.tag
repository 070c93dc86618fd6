<%@ tag description="The share of tasks solved, over time" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="curve" type="org.lectern.web.teach.insight.ProgressCurve" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%-- Only the inner drawing stretches, so the labels keep their size on any screen. --%>
<svg class="chart axis" role="img" aria-label="The share of all tasks solved, over time. It has reached ${curve.percentSolved}%.">
  <c:forTokens var="percent" items="0 50 100" delims=" ">
    <line class="rule" x2="100%" y1="${100 - percent}%" y2="${100 - percent}%"/>
    <text x="-8" y="${100 - percent}%" dy="4" text-anchor="end">${percent}%</text>
  </c:forTokens>
  <svg viewBox="0 0 100 100" preserveAspectRatio="none">
    <polygon class="area" points="${curve.line}&#32;${curve.reach},100"/>
    <polyline class="line" points="${curve.line}"/>
  </svg>
  <c:forEach var="x" items="${curve.deadlines}"><line class="deadline" x1="${x}%" x2="${x}%" y2="100%"/></c:forEach>
  <c:forEach var="tick" items="${curve.ticks}" varStatus="at">
    <text x="${tick.at}%" y="100%" dy="20" text-anchor="${at.first ? 'start' : at.last ? 'end' : 'middle'}">${tick.label}</text>
  </c:forEach>
</svg>
