<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<jsp:include page="/includes/top.jsp"><jsp:param name="title" value="${'About ' += author.name}"/></jsp:include>
<p>${fn:escapeXml(author.life)}</p>
<%@ include file="includes/bottom.jsp" %>
