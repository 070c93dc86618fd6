<%@ tag description="The frame of every page" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="title" %>
<%@ attribute name="interactive" type="java.lang.Boolean" %>
<%@ attribute name="styles" description="Further files under css/, without the extension, set apart by spaces" %>
<%@ attribute name="script" description="A further module under js/, without the extension" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fn" uri="jakarta.tags.functions" %>
<%@ taglib prefix="l" tagdir="/WEB-INF/tags" %>
<%-- An error page must still appear when the store is what failed. --%>
<c:catch><c:set var="tokenSuffix" value="${visitor.tokenSuffix}"/></c:catch>
<!DOCTYPE html>
<html lang="en" data-root="${fn:escapeXml(root)}" data-assets="${fn:escapeXml(assets)}" data-csrf="${csrfToken}${tokenSuffix}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title><c:out value="${empty title ? courseTitle : title += ' · ' += courseTitle}"/></title>
  <link rel="icon" href="${assets}/icon.svg">
  <c:forTokens var="name" items="site masthead forms parts pages" delims=" "><link rel="stylesheet" href="${assets}/css/${name}.css"></c:forTokens>
  <script type="module" src="${assets}/js/guest-drafts.js"></script>
  <c:if test="${interactive}">
    <link rel="stylesheet" href="${assets}/ace/ace.css">
    <c:forTokens var="name" items="prose code project cards samples results drawer assigned" delims=" "><link rel="stylesheet" href="${assets}/css/${name}.css"></c:forTokens>
    <link rel="stylesheet" href="${assets}/css/live.css">
    <script defer src="${assets}/ace/ace.js"></script>
    <script type="module" src="${assets}/js/main.js"></script>
    <script type="module" src="${assets}/js/assigned.js"></script>
  </c:if>
  <c:forTokens var="name" items="${styles}" delims=" "><link rel="stylesheet" href="${assets}/css/${name}.css"></c:forTokens>
  <link rel="stylesheet" href="${assets}/css/print.css" media="print">
  <script type="module" src="${assets}/js/menu.js"></script>
  <script type="module" src="${assets}/js/maths.js"></script>
  <c:if test="${not empty script}"><script type="module" src="${assets}/js/${script}.js"></script></c:if>
  <c:if test="${not empty watchedVersion}">
    <link rel="stylesheet" href="${assets}/css/watch.css">
    <script type="module" src="${assets}/js/watch.js"></script>
  </c:if>
</head>
<body>
  <a class="skip" href="#main">Skip to the content</a>
  <l:masthead/>
  <c:if test="${interactive}">
    <noscript><p class="no-script">You can read this page as it is. Running code and answering need JavaScript.</p></noscript>
    <div id="announcer" class="unseen" role="status"></div>
  </c:if>
  <jsp:doBody/>
  <c:if test="${not empty watchedVersion}"><div id="watch" role="alert" data-version="${watchedVersion}"></div></c:if>
</body>
</html>
