<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty arrivals}"><h2>New</h2></c:if>
<c:forEach items="${arrivals}" var="book">
  <%@ include file="includes/card.jspf" %>
</c:forEach>
<c:if test="${not empty offers}"><h2>On offer</h2></c:if>
<c:forEach items="${offers}" var="book">
  <%@ include file="includes/card.jspf" %>
</c:forEach>
