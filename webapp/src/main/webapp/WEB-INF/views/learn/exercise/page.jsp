<l:page title="${model.card.title}" interactive="true">
  <main id="main" class="single">
    <c:if test="${model.lesson != null}">
      <p class="origin">From the lesson <a href="${root}${model.lesson.path}#${model.card.anchor}"><c:out value="${model.lesson.title}"/></a></p>
    </c:if>
    <learn:exercise card="${model.card}" heading="h1"/>
  </main>
</l:page>
