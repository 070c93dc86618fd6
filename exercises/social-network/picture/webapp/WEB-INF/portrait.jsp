<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<img class="portrait" src="/picture?name=<c:out value='${owner.name}'/>" alt="">
