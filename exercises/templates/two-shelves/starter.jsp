<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h2>New</h2>

<h2>On offer</h2>
