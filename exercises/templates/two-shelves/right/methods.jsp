<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${!arrivals.isEmpty()}"><h2>New</h2></c:if>
<c:forEach items="${arrivals}" var="book">
  <%@ include file="includes/card.jspf" %>
</c:forEach>
<c:if test="${offers.size() > 0}"><h2>On offer</h2></c:if>
<c:forEach items="${offers}" var="book">
  <%@ include file="includes/card.jspf" %>
</c:forEach>
