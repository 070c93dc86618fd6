<%@ taglib prefix="k" tagdir="/WEB-INF/tags/classes" %>
<k:total result="${model}"/>
