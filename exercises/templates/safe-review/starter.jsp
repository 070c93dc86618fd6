<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<blockquote>${review.text}</blockquote>
<p title="From ${review.town}">${review.reader} gave it ${review.stars} out of 5.</p>
