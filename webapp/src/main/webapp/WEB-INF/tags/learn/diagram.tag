<%@ tag description="A schema as a picture, and in words for a screen reader" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="diagram" type="org.lectern.web.learn.sample.SchemaDiagram" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<div class="diagram" tabindex="0" role="group" aria-label="Tables and keys">
  <svg width="${diagram.width}" height="${diagram.height}" viewBox="0 0 ${diagram.width},${diagram.height}" aria-hidden="true">
    <c:forEach var="box" items="${diagram.boxes}">
      <g transform="translate(${box.x},${box.y})">
        <rect width="${box.width}" height="${box.height}" rx="7"/>
        <path class="band" d="M.5 27.5V7a6.5 6.5 0 0 1 6.5-6.5H${box.width - 7}a6.5 6.5 0 0 1 6.5 6.5V27.5z"/>
        <text class="table-name" x="10" y="18"><c:out value="${box.table.name}"/></text>
        <c:forEach var="line" items="${box.lines}">
          <g transform="translate(0 ${line.y + 4})">
            <title><c:out value="${line.field.type}"/>${line.field.nullable ? '' : ' NOT NULL'}</title>
            <text class="key" x="10">${line.key}</text>
            <text x="31"><c:out value="${line.field.name}"/></text>
            <text class="type" x="${box.width - 10}"><c:out value="${line.shortType}"/></text>
          </g>
        </c:forEach>
      </g>
    </c:forEach>
    <c:forEach var="arrow" items="${diagram.arrows}">
      <g class="arrow"><title><c:out value="${arrow.words}"/></title><path d="${arrow.line}" fill="none"/><path d="${arrow.head}"/></g>
    </c:forEach>
  </svg>
  <ul class="unseen">
    <c:forEach var="box" items="${diagram.boxes}">
      <li>Table <c:out value="${box.table.name}"/>:<c:forEach var="field" items="${box.table.fields}">
        ${fn:escapeXml(' ' += field.name += ', ' += field.type)}${field.primaryKey ? ', primary key' : field.unique ? ', unique' : ''}${field.nullable ? ', may be NULL' : ''};</c:forEach></li>
    </c:forEach>
    <c:forEach var="arrow" items="${diagram.arrows}"><li><c:out value="${arrow.words}"/></li></c:forEach>
  </ul>
</div>
