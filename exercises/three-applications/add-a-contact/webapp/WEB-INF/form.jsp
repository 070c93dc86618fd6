<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>${contact.id == 0 ? 'A new contact' : 'Edit a contact'}</h1>
<c:if test="${not empty problem}"><p id="problem"><c:out value="${problem}"/></p></c:if>
<form method="post">
  <p><label>Name <input name="name" value="<c:out value="${contact.name}"/>"></label></p>
  <p><label>Phone <input name="phone" type="tel" value="<c:out value="${contact.phone}"/>"></label></p>
  <button>Save</button> <a href="/contacts">Cancel</a>
</form>
