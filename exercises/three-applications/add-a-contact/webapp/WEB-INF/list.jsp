<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>Address book</h1>
<table>
  <c:forEach items="${contacts}" var="contact">
    <tr>
      <td class="name"><c:out value="${contact.name}"/></td>
      <td><c:out value="${contact.phone}" default="no number"/></td>
      <jsp:include page="actions.jsp"><jsp:param name="id" value="${contact.id}"/></jsp:include>
    </tr>
  </c:forEach>
</table>
<p><a href="/contacts/add">Add a contact</a></p>
