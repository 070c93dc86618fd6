<%@ page contentType="text/html;charset=UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<h1>The gate</h1>
<p>The code is <b id="code"><c:out value="${code}"/></b>.</p>
<form method="post" action="/gate"><label>New code <input name="code"></label> <button>Change</button></form>
<form method="post" action="/log-out"><button>Log out</button></form>
