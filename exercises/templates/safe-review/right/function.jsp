<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<blockquote>${fn:escapeXml(review.text)}</blockquote>
<p title='From ${fn:escapeXml(review.town)}'>${fn:escapeXml(review.reader)} gave it ${review.stars} out of 5.</p>
