<%-- A height of exactly 100 is not more than 100. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<ul>
  <c:forEach items="${plants}" var="plant">
    <c:if test="${plant.height >= 100}"><li><c:out value="${plant.name}"/></li></c:if>
  </c:forEach>
</ul>
