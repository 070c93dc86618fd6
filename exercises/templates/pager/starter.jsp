<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<nav>
  <a href="/search">Previous</a>
  <a href="/search">Next</a>
</nav>
