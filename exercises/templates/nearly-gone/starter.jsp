<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${books}" var="book">
</c:forEach>
