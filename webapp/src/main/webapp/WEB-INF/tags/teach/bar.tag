<%@ tag description="A bar in three parts, whose numbers are given in words beside it" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="good" type="java.lang.Integer" required="true" %>
<%@ attribute name="fair" type="java.lang.Integer" required="true" %>
<%@ attribute name="rest" type="java.lang.Integer" required="true" %>
<%@ attribute name="restTone" required="true" %>
<svg class="bar" viewBox="0 0 ${good + fair + rest == 0 ? 1 : good + fair + rest} 1" preserveAspectRatio="none" aria-hidden="true">
  <rect class="${restTone}" width="100%" height="1"/>
  <rect class="fair" width="${good + fair}" height="1"/>
  <rect class="done" width="${good}" height="1"/>
</svg>
