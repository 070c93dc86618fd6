<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
  <tr><th>No.</th><th>Runner</th><th>Time</th></tr>

</table>
