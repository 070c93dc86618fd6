<%-- Text in an attribute needs escaping too: a quote in it ends the value, and what follows becomes HTML. --%>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<blockquote><c:out value="${review.text}"/></blockquote>
<p title="From ${review.town}"><c:out value="${review.reader}"/> gave it ${review.stars} out of 5.</p>
