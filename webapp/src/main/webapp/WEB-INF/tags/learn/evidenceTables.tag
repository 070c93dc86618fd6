<%@ tag description="A counterexample's data, and the two outcomes" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="tables" type="org.lectern.web.learn.result.EvidenceTables" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<c:if test="${not empty tables.data}">
  <p class="eyebrow">The data</p>
  <div class="grids">
    <c:forEach var="table" items="${tables.data}"><learn:grid grid="${table}" caption="${table.name}"/></c:forEach>
  </div>
</c:if>
<c:forEach var="pair" items="${tables.comparisons}">
  <p class="eyebrow"><c:out value="${empty pair.expected.name ? 'The results' : 'Afterwards, in ' += pair.expected.name}"/></p>
  <div class="grids pair">
    <learn:grid grid="${pair.expected}" caption="Expected" mark="missing"/>
    <learn:grid grid="${pair.actual}" caption="Yours" mark="extra"/>
  </div>
  <c:if test="${pair.expected.hasChanges or pair.actual.hasChanges}">
    <p class="legend">A value that was changed or added is <mark>underlined</mark>.</p>
  </c:if>
</c:forEach>
