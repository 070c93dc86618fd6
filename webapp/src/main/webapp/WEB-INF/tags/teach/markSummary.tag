<%@ tag description="The ticked items, the adjustment and the comment of a mark" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="mark" type="org.lectern.web.store.scoring.HandMark" required="true" %>
<%@ attribute name="rubric" type="org.lectern.web.store.scoring.Rubric" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:if test="${not empty rubric.ticked(mark) or mark.adjustment.hundredths != 0}">
  <ul class="ticked">
    <c:forEach var="item" items="${rubric.ticked(mark)}"><li><b>${item.points.hundredths > 0 ? '+' : ''}${item.points}</b>&#32;<c:out value="${item.label}"/></li></c:forEach>
    <c:if test="${mark.adjustment.hundredths != 0}"><li><b>${mark.adjustment.hundredths > 0 ? '+' : ''}${mark.adjustment}</b> From the marker</li></c:if>
  </ul>
</c:if>
<c:if test="${not empty mark.comment}"><p class="remark"><c:out value="${mark.comment}"/></p></c:if>
