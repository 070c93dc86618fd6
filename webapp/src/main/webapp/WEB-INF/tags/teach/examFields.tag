<%@ tag description="The part of an assignment's form that makes it an exam" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="teach" tagdir="/WEB-INF/tags/teach" %>
<c:set var="values" value="${model.typed.values}"/>
<c:set var="errors" value="${model.typed.errors}"/>
<%-- A form reads the first field of a name. The hidden one says that a box was not ticked. --%>
<label class="check"><input type="checkbox" name="exam" ${empty values.exam ? '' : 'checked'} aria-invalid="${not empty errors.exam}"> This is an exam</label>
<input type="hidden" name="exam" value="">
<c:if test="${not empty errors.exam}"><p class="field"><small class="error"><c:out value="${errors.exam}"/></small></p></c:if>
<div class="stack for-exam">
  <p class="muted">Learners can start from <b>Opens</b>, and must end by <b>Due</b>. You release the results, or <b>Show solutions</b> does it on that date.</p>
  <div class="row">
    <teach:field name="examMinutes" type="number" label="Minutes from the start" help="You can give a learner extra time on the live page." more='min="1" max="10080" placeholder="Until it is due"'/>
    <label class="field">A verdict tells
      <select name="examFeedback" aria-invalid="${not empty errors.examFeedback}">
        <option value="NOTHING">Nothing</option>
        <option value="RIGHT_OR_WRONG" ${values.examFeedback == 'RIGHT_OR_WRONG' ? 'selected' : ''}>Right or wrong</option>
        <option value="ALL" ${values.examFeedback == 'ALL' ? 'selected' : ''}>Everything</option>
      </select>
      <small class="${empty errors.examFeedback ? '' : 'error'}"><c:out value="${empty errors.examFeedback ? 'Until the results are released.' : errors.examFeedback}"/></small>
    </label>
  </div>
  <div class="row">
    <teach:field name="examCode" label="Access code" help="Learners type it to start." more='maxlength="200" autocomplete="off" placeholder="None"'/>
    <teach:field name="examNetworks" label="Networks" help="Such as 192.0.2.0/24, with spaces between several." more='maxlength="2000" autocomplete="off" placeholder="Any"'/>
  </div>
</div>
