<%@ tag description="A link in the masthead or among tabs, marked when it leads to this page or above it" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="path" required="true" %>
<%@ attribute name="label" required="true" %>
<%@ attribute name="exact" type="java.lang.Boolean" description="Whether pages below the path leave it unmarked" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<c:set var="here" value="${requestScope['jakarta.servlet.forward.request_uri']}"/>
<c:set var="target" value="${root}${fn:split(path, '#')[0]}"/>
<c:set var="current" value="${here == target ? 'page' : not exact and fn:startsWith(here, target += '/') ? 'true' : 'false'}"/>
<a href="${fn:escapeXml(root += path)}" aria-current="${current}"><c:out value="${label}"/></a>
