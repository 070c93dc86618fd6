<%@ tag description="Stands for a task that an exam holds, on any page but the exam's" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="exam" type="org.lectern.web.store.classes.ExamHold" required="true" %>
<%@ attribute name="anchor" type="java.lang.String" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<section class="card" id="${anchor}">
  <p class="eyebrow">Closed for now</p>
  <div class="prose"><p>This task is in your exam <a href="${root}${exam.path}"><c:out value="${exam.title}"/></a>. It comes back here when the results are released.</p></div>
</section>
