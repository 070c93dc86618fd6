<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${arrivals}" var="book" varStatus="place">
  <c:if test="${place.first}"><h2>New</h2></c:if>
  <%@ include file="includes/card.jspf" %>
</c:forEach>
<c:forEach items="${offers}" var="book" varStatus="place">
  <c:if test="${place.first}"><h2>On offer</h2></c:if>
  <%@ include file="includes/card.jspf" %>
</c:forEach>
