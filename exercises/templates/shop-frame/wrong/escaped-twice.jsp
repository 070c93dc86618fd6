<%-- top.jsp escapes its title already. Pass the name as it is. --%>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<jsp:include page="includes/top.jsp"><jsp:param name="title" value="About ${fn:escapeXml(author.name)}"/></jsp:include>
<p>${fn:escapeXml(author.life)}</p>
<jsp:include page="includes/bottom.jsp"/>
