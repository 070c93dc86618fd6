<%-- A capital YYYY is the year that the week belongs to. Write yyyy. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<h2>Your order of <fmt:formatDate value="${placed}" pattern="d MMM YYYY"/></h2>
<c:forEach items="${lines}" var="line">
  <p>${line.copies} of <c:out value="${line.title}"/>: £<fmt:formatNumber value="${line.copies * line.price}" pattern="#,##0.00"/></p>
</c:forEach>
