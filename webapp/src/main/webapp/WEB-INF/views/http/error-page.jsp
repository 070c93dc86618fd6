<l:page title="${model.heading}">
  <main id="main" class="single trouble">
    <p class="eyebrow">Error ${model.status}</p>
    <h1><c:out value="${model.heading}"/></h1>
    <p class="lede"><c:out value="${model.message}"/></p>
    <c:if test="${model.status == 404}"><l:searchForm/></c:if>
    <p><a class="button primary large" href="${root}/">Go to the contents</a></p>
  </main>
</l:page>
