<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<form><label>Title or author <input name="text" value=""></label> <button>Search</button></form>
<ul>
  <li>A book goes here</li>
</ul>
