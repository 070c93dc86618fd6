<%-- A # is left out when it has nothing to show. The digit before the point should be a 0. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<h2>Your order of <fmt:formatDate value="${placed}" pattern="d MMM yyyy"/></h2>
<c:forEach items="${lines}" var="line">
  <p>${line.copies} of <c:out value="${line.title}"/>: £<fmt:formatNumber value="${line.copies * line.price}" pattern="#,###.00"/></p>
</c:forEach>
