<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="header.jsp"/>
<h1>Members</h1>
<ul>
  <c:forEach var="neighbour" items="${neighbours}">
    <li>
      <span class="member">
        <a href="/profile?name=<c:out value='${neighbour.name}'/>"><c:out value="${neighbour.name}"/></a>
        <span class="relation">
          <c:choose>
            <c:when test="${neighbour.followed and neighbour.follower}">is your friend</c:when>
            <c:when test="${neighbour.followed}">is followed by you</c:when>
            <c:when test="${neighbour.follower}">follows you</c:when>
          </c:choose>
        </span>
      </span>
      <%@ include file="follow-button.jsp" %>
    </li>
  </c:forEach>
</ul>
