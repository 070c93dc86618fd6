<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:import url="includes/top.jsp"><c:param name="title" value="About ${author.name}"/></c:import>
<p><c:out value="${author.life}"/></p>
<c:import url="includes/bottom.jsp"/>
