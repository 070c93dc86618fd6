<%@ tag description="The tables of an exercise's database" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="samples" type="java.util.List" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="l" tagdir="/WEB-INF/tags" %>
<div class="samples">
  <c:forEach var="sample" items="${samples}">
    <details>
      <summary>
        <b><c:out value="${sample.name}"/></b>
        <span class="fields">
          <c:forEach var="field" items="${sample.fields}">
            <span class="${field.primaryKey ? 'key' : ''}" title="${fn:escapeXml(field.type)}${field.primaryKey ? ', primary key' : ''}"><c:out value="${field.name}"/></span>
          </c:forEach>
        </span>
      </summary>
      <c:if test="${not empty sample.rows.columns}"><l:grid grid="${sample.rows}" caption="${sample.name}"/></c:if>
    </details>
  </c:forEach>
</div>
