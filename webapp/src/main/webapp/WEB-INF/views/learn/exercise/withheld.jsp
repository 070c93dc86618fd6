<learn:drawer title="No solution yet">
  <p>This solution answers a task of an assignment, so it is hidden until&#32;
    <c:choose>
      <c:when test="${model.until == null}">its instructor shows it.</c:when>
      <c:otherwise><l:moment at="${model.until}"/>.</c:otherwise>
    </c:choose>
  </p>
</learn:drawer>
