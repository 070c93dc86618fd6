<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<h2>Your order of ${placed}</h2>
<c:forEach items="${lines}" var="line">
  <p>${line.copies} of <c:out value="${line.title}"/>: £${line.price}</p>
</c:forEach>
