<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<title>Porchlight</title>
<link rel="stylesheet" href="/site.css">
<header>
  <a class="brand" href="/">Porchlight</a>
  <jsp:include page="links.jsp"/>
  <jsp:include page="account.jsp"/>
</header>
