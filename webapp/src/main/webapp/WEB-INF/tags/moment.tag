<%@ tag description="A time in UTC, which the script turns into the reader's own" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="at" type="java.time.Instant" required="true" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<time datetime="${at.toString()}" data-local>${fn:replace(fn:substring(at.toString(), 0, 16), 'T', ' ')} UTC</time><%-- No line break follows, as a full stop may. --%>
