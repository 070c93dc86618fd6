<learn:drawer title="A solution" gaveUp="${model.gaveUp}">
  <div class="solution prose">
    <learn:code code="${model.code}" language="${model.language}"/>
    <c:if test="${not empty model.whyHtml}"><div class="why">${model.whyHtml}</div></c:if>
  </div>
  <c:if test="${model.gaveUp}"><p class="instruction">To make it yours, close this and write it from memory.</p></c:if>
</learn:drawer>
