<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<ul>
  <li>Salt by Omar Reyes</li>
</ul>
