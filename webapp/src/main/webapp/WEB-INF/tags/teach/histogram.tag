<%@ tag description="How many learners have each tenth of the points" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="histogram" type="org.lectern.web.teach.insight.ScoreHistogram" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="words"><c:forEach var="band" items="${histogram.bands}">From ${band.from}%: ${band.learners}. </c:forEach></c:set>
<svg class="chart" role="img" aria-label="Learners by their share of the points. ${words}">
  <c:forEach var="band" items="${histogram.bands}">
    <c:if test="${band.learners > 0}">
      <rect class="done" x="${band.from + 0.5}%" y="${100 - band.height}%" width="9%" height="${band.height}%" rx="2"/>
      <text x="${band.from + 5}%" y="${100 - band.height}%" dy="-6" text-anchor="middle">${band.learners}</text>
    </c:if>
  </c:forEach>
  <line class="rule" x2="100%" y1="100%" y2="100%"/>
  <text y="100%" dy="20">0%</text>
  <text x="50%" y="100%" dy="20" text-anchor="middle">50%</text>
  <text x="100%" y="100%" dy="20" text-anchor="end">100%</text>
</svg>
