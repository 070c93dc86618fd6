<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<p><c:out value="${author.life}"/></p>
