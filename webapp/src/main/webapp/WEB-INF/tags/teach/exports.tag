<%@ tag description="Links to the grades in the form that each LMS imports" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="exports" type="java.util.List" required="true" %>
<%@ attribute name="href" required="true" description="The address of the plain CSV file" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<details class="exports">
  <summary>Export for your LMS</summary>
  <ul>
    <c:forEach var="export" items="${exports}">
      <c:set var="leftOut" value="${export.leftOut}"/>
      <li>
        <a href="${href}?lms=${export.lms.word()}">Grades for ${export.lms.title()}</a>
        <c:if test="${not empty leftOut}">
          <small class="beneath">Leaves out ${fn:length(leftOut)} whom ${export.lms.title()} could not identify:
            <c:forEach var="name" items="${leftOut}" end="9" varStatus="at">${at.first ? '' : ', '}<c:out value="${name}"/></c:forEach>${fn:length(leftOut) > 10 ? ' and others' : ''}.
            Import its roster, and confirm these learners.</small>
        </c:if>
      </li>
    </c:forEach>
  </ul>
</details>
