<c:if test="${sessionScope.member.name == message.author or sessionScope.member.id == owner.id}">
  <form method="post" action="/erase">
    <input type="hidden" name="token" value="${sessionScope.token}">
    <input type="hidden" name="id" value="${message.id}">
    <button>Erase</button>
  </form>
</c:if>
