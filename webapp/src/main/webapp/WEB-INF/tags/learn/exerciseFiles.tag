<%@ tag description="The files that an exercise runs among" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="files" type="org.lectern.web.learn.frame.FrameFiles" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty files.page or not empty files.replies or not empty files.model or not empty files.includes or not empty files.given}">
  <div class="samples">
    <c:if test="${not empty files.page}">
      <details open>
        <summary><b>The page</b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-html"><c:out value="${files.page.strip()}"/></code></pre></div>
      </details>
    </c:if>
    <c:if test="${not empty files.replies}">
      <details>
        <summary><b>The server's replies</b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-json"><c:out value="${files.replies.strip()}"/></code></pre></div>
      </details>
    </c:if>
    <c:if test="${not empty files.model}">
      <details>
        <summary><b>${files.model.strip().startsWith('[') ? 'Sample models; Try it uses the first' : 'The sample model'}</b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-json"><c:out value="${files.model.strip()}"/></code></pre></div>
      </details>
    </c:if>
    <c:forEach var="file" items="${files.includes}">
      <details open>
        <summary><b><c:out value="${file.name}"/></b></summary>
        <div class="prose"><pre tabindex="0"><code class="language-jsp"><c:out value="${file.text.strip()}"/></code></pre></div>
      </details>
    </c:forEach>
    <c:if test="${not empty files.given}">
      <details class="given">
        <summary><b>Given files</b></summary>
        <c:forEach var="file" items="${files.given}">
          <details${files.given.size() == 1 ? ' open' : ''}>
            <summary><c:out value="${file.name}"/></summary>
            <div class="prose"><pre tabindex="0"><code class="language-<c:out value='${file.language()}'/>"><c:out value="${file.text.strip()}"/></code></pre></div>
          </details>
        </c:forEach>
      </details>
    </c:if>
  </div>
</c:if>
