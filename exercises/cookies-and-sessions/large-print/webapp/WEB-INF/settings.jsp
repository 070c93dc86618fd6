<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<div style="font-size: ${size == 'large' ? 200 : 100}%">
  <p>Your print is <b id="size"><c:out value="${size}"/></b>.</p>
  <form method="post">
    <button name="size" value="large">Large</button>
    <button name="size" value="normal">Normal</button>
  </form>
</div>
