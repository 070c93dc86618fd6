<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<fmt:formatDate value="${placed}" pattern="d MMM y" var="day"/>
<h2>Your order of ${day}</h2>
<c:forEach items="${lines}" var="line">
  <p>${line.copies} of <c:out value="${line.title}"/>:
  <fmt:formatNumber value="${line.price * line.copies}" type="currency" currencySymbol="£"/></p>
</c:forEach>
