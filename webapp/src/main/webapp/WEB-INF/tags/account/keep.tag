<%@ tag description="Asks whether a guest's progress is the account holder's own" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="answers" type="java.lang.Integer" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:choose>
  <c:when test="${answers > 0}">
    <label class="check"><input type="checkbox" name="keep" checked>
      <span>Add the ${answers == 1 ? 'answer' : answers += ' answers'} given in this browser to my account
        <small>Untick this if someone else was using it.</small></span></label>
  </c:when>
  <c:otherwise><input type="hidden" name="keep"></c:otherwise>
</c:choose>
