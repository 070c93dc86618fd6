<%@ tag description="Says in a card's form which variant it shows, and offers another" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="type" required="true" %>
<%@ attribute name="id" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="control" value="${variantViews.control(pageContext.request, type, id)}"/>
<c:if test="${not empty control}">
  <input type="hidden" name="variant" value="${control.key}">
  <c:if test="${control.changeable}"><button type="button" class="button quiet" data-another-variant>Another variant</button></c:if>
</c:if>
