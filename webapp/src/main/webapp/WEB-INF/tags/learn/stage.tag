<%@ tag description="The files that an exercise runs among" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="stage" type="org.lectern.web.learn.frame.FrameFiles" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty stage.page or not empty stage.replies or not empty stage.model or not empty stage.includes or not empty stage.given}">
  <div class="samples">
    <c:if test="${not empty stage.page}">
      <details open>
        <summary><b>The page</b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-html"><c:out value="${stage.page.strip()}"/></code></pre></div>
      </details>
    </c:if>
    <c:if test="${not empty stage.replies}">
      <details>
        <summary><b>The server's replies</b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-json"><c:out value="${stage.replies.strip()}"/></code></pre></div>
      </details>
    </c:if>
    <c:if test="${not empty stage.model}">
      <details>
        <summary><b>${stage.model.strip().startsWith('[') ? 'Sample models; Try it uses the first' : 'The sample model'}</b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-json"><c:out value="${stage.model.strip()}"/></code></pre></div>
      </details>
    </c:if>
    <c:forEach var="file" items="${stage.includes}">
      <details open>
        <summary><b><c:out value="${file.name}"/></b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-jsp"><c:out value="${file.text.strip()}"/></code></pre></div>
      </details>
    </c:forEach>
    <c:if test="${not empty stage.given}">
      <details class="given">
        <summary><b>Given files</b></summary>
        <c:forEach var="file" items="${stage.given}">
          <details${stage.given.size() == 1 ? ' open' : ''}>
            <summary><c:out value="${file.name}"/></summary>
            <div class="prose"><pre tabindex="0"><code class="language-<c:out value='${file.language()}'/>"><c:out value="${file.text.strip()}"/></code></pre></div>
          </details>
        </c:forEach>
      </details>
    </c:if>
  </div>
</c:if>
