<%-- The card finds no variable called book. Give each loop var="book", and paste the card with the include directive: --%>
<%-- jsp:include runs it as a page of its own, which cannot see your loop's variable. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty arrivals}"><h2>New</h2></c:if>
<c:forEach items="${arrivals}" var="book"><jsp:include page="includes/card.jspf"/></c:forEach>
<c:if test="${not empty offers}"><h2>On offer</h2></c:if>
<c:forEach items="${offers}" var="book"><jsp:include page="includes/card.jspf"/></c:forEach>
