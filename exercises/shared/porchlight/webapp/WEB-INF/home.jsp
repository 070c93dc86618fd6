<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<jsp:include page="header.jsp"/>
<c:if test="${param.joined != null}"><p class="notice">You have joined. Welcome to the street.</p></c:if>
<c:choose>
  <c:when test="${empty sessionScope.member}"><h1>Meet your neighbours</h1></c:when>
  <c:otherwise><h1>Hello, <c:out value="${sessionScope.member.name}"/></h1></c:otherwise>
</c:choose>
<p>Porchlight is for one street: who lives here, who has a ladder, and who has baked too much.</p>
