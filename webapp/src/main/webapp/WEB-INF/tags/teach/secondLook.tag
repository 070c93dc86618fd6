<%@ tag description="A request for a second look, and its reply" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="look" type="org.lectern.web.store.classes.SecondLooks.SecondLook" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<p class="remark"><b>Asked on ${room.show(look.askedAt)}:</b>&#32;<c:out value="${look.reason}"/></p>
<c:if test="${not look.open}"><p class="remark"><b>Reply:</b>&#32;<c:out value="${look.reply}"/></p></c:if>
