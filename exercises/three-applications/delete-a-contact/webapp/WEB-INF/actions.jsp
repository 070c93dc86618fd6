<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<td><a href="/contacts/edit?id=<c:out value="${param.id}"/>">Edit</a></td>
<td><a href="/contacts/delete?id=<c:out value="${param.id}"/>">Delete</a></td>
