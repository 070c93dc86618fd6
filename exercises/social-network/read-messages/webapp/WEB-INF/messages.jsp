<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="header.jsp"/>
<h1>Messages for <c:out value="${owner.name}"/></h1>
<jsp:include page="message-form.jsp"/>
<ul>
  <c:forEach var="message" items="${messages}">
    <li id="message-${message.id}" class="${message.whispered ? 'private' : 'public'}">
      <%@ include file="erase-button.jsp" %>
      <p class="message">
        <a href="/profile?name=<c:out value='${message.author}'/>"><c:out value="${message.author}"/></a>
        ${message.whispered ? 'whispered:' : 'wrote:'} <c:out value="${message.body}"/>
      </p>
      <small><c:out value="${message.sentAt}"/></small>
    </li>
  </c:forEach>
</ul>
<c:if test="${empty messages}"><p>Nothing yet.</p></c:if>
