<%@ tag description="Text with a search's words marked" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="of" type="org.lectern.web.learn.search.Excerpt" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:forEach var="piece" items="${of.pieces}">${piece.marked ? '<mark>' : ''}${fn:escapeXml(piece.text)}${piece.marked ? '</mark>' : ''}</c:forEach>
