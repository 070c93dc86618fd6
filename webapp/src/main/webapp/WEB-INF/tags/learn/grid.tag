<%@ tag description="A table of rows; a marked row is labelled with the mark" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="grid" type="org.lectern.web.learn.result.TableView" required="true" %>
<%@ attribute name="caption" %>
<%@ attribute name="mark" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<figure class="grid">
  <figcaption><b><c:out value="${caption}"/></b> <span>${grid.size}</span></figcaption>
  <div class="scroll" tabindex="0" role="group" aria-label="${empty caption ? 'Rows' : fn:escapeXml(caption)}">
    <table>
      <thead>
        <tr>
          <c:forEach var="column" items="${grid.columns}"><th scope="col" class="${column.numeric ? 'numeric' : ''}"><c:out value="${column.name}"/></th></c:forEach>
          <c:if test="${grid.hasMarks}"><th scope="col"><span class="unseen">Difference</span></th></c:if>
        </tr>
      </thead>
      <tbody>
        <c:forEach var="row" items="${grid.rows}">
          <tr class="${row.marked ? mark : ''}">
            <c:forEach var="cell" items="${row.cells}" varStatus="at"><td class="${grid.columns[at.index].numeric ? 'numeric' : ''}">${row.changed[at.index] ? '<mark>' : ''}${cell == null ? '<i>NULL</i>' : fn:escapeXml(cell)}${row.changed[at.index] ? '</mark><span class="unseen"> (changed)</span>' : ''}</td></c:forEach>
            <c:if test="${grid.hasMarks}"><td class="mark">${row.marked ? mark : ''}</td></c:if>
          </tr>
        </c:forEach>
        <c:if test="${empty grid.rows}"><tr><td class="nothing" colspan="${fn:length(grid.columns)}">no rows</td></tr></c:if>
      </tbody>
    </table>
  </div>
</figure>
