<%@ tag description="Code to read: one text, or each file under its path" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="code" type="java.util.List" required="true" %>
<%@ attribute name="language" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:forEach var="file" items="${code}">
  <c:if test="${not empty file.path}"><p class="file-name"><c:out value="${file.path}"/></p></c:if>
  <pre><code class="language-${language}" data-path="${fn:escapeXml(file.path)}"><c:out value="${file.text}"/></code></pre>
</c:forEach>
