<%@ tag description="Asks whether a guest's progress is the account holder's own" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="typed" type="org.lectern.web.account.AccountForm" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:set var="answers" value="${typed.guestAnswers}"/>
<%-- The script shows it too if the browser holds a guest's drafts. --%>
<label class="check" data-keep ${typed.guestKnown ? '' : 'hidden'}><input type="checkbox" name="keep" ${typed.keep ? 'checked' : ''}>
  <span>Add the ${answers == 0 ? 'work done' : answers == 1 ? 'answer and other work done' : answers += ' answers and other work done'} in this browser to my account
    <small>Untick this if someone else was using it.
      <c:if test="${typed.guestKnown}">If your account already has the same Try it site or playground console, it keeps its own, and the one made in this browser is deleted.</c:if></small></span></label>
