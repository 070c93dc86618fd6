<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="includes/top.jsp">
  <jsp:param name="title" value="About ${author.name}"/>
</jsp:include>
<p><c:out value="${author.life}"/></p>
<jsp:include page="includes/bottom.jsp"/>
