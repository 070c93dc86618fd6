<form method="post" action="/follow">
  <input type="hidden" name="token" value="${sessionScope.token}">
  <input type="hidden" name="name" value="<c:out value='${neighbour.name}'/>">
  <input type="hidden" name="wish" value="${neighbour.followed ? 'unfollow' : 'follow'}">
  <button>${neighbour.followed ? 'Unfollow' : 'Follow'} <c:out value="${neighbour.name}"/></button>
</form>
