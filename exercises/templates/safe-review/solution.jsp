<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<blockquote><c:out value="${review.text}"/></blockquote>
<p title="From <c:out value="${review.town}"/>">
  <c:out value="${review.reader}"/> gave it ${review.stars} out of 5.
</p>
