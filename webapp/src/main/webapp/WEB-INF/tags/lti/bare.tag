<%@ tag description="A page in an LMS's frame. It has no session, and no links to the rest of the site." pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" required="true" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title><c:out value="${title} · ${courseTitle}"/></title>
  <link rel="icon" href="${assets}/icon.svg">
  <c:forTokens var="name" items="site forms parts pages lti" delims=" "><link rel="stylesheet" href="${assets}/css/${name}.css"></c:forTokens>
  <script type="module" src="${assets}/js/lti.js"></script>
</head>
<body>
  <main id="main" class="framed stack">
    <h1><c:out value="${title}"/></h1>
    <jsp:doBody/>
  </main>
</body>
</html>
