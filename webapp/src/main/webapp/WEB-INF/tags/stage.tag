<%@ tag description="The page and the replies of a JavaScript exercise" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="stage" type="org.lectern.web.frame.Stage" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:if test="${not empty stage.page or not empty stage.replies}">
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
  </div>
</c:if>
