<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<p><a href="/messages?name=<c:out value='${owner.name}'/>">Messages for <c:out value="${owner.name}"/></a></p>
