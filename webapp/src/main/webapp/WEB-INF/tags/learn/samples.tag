<%@ tag description="An exercise's database, and the shape of the result that is wanted" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="sample" type="org.lectern.web.learn.sample.SampleDatabase" required="true" %>
<%@ attribute name="expected" type="java.util.List" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="learn" tagdir="/WEB-INF/tags/learn" %>
<c:if test="${not empty sample.tables or not empty expected}">
  <div class="samples">
    <c:if test="${not empty sample.tables}">
      <details open>
        <summary>
          <b>Schema</b>
          <span class="legend" aria-hidden="true">
            <span><i>PK</i> primary key</span>
            <c:if test="${not empty sample.diagram.arrows}"><span><i>FK</i> foreign key</span></c:if>
            <span><i>UQ</i> unique</span>
            <span><i>?</i> may be NULL</span>
          </span>
        </summary>
        <learn:diagram diagram="${sample.diagram}"/>
      </details>
      <details class="sample-rows">
        <summary><b>Sample rows</b></summary>
        <div class="grids">
          <c:forEach var="table" items="${sample.tables}">
            <c:if test="${not empty table.rows.columns}"><learn:grid grid="${table.rows}" caption="${table.name}"/></c:if>
          </c:forEach>
        </div>
      </details>
    </c:if>
    <c:forEach var="shape" items="${expected}">
      <div class="shape">
        <p><b>Expected</b> <span>${shape.rows} row${shape.rows == 1 ? '' : 's'} on the sample${shape.named ? ', with these column names' : ''}</span></p>
        <ol aria-label="Columns">
          <c:forEach var="column" items="${shape.columns}">
            <li><c:choose><c:when test="${empty column.name}"><i>computed</i></c:when><c:otherwise><code><c:out value="${column.name}"/></code></c:otherwise></c:choose>&#32;<span>${column.sort}</span></li>
          </c:forEach>
        </ol>
      </div>
    </c:forEach>
  </div>
</c:if>
