<%@ tag description="The fields of a new account" pageEncoding="UTF-8" trimDirectiveWhitespaces="true" %>
<%@ attribute name="typed" type="org.lectern.web.account.AccountForm" required="true" %>
<%@ taglib prefix="account" tagdir="/WEB-INF/tags/account" %>
<account:field name="name" label="Name" type="text" autocomplete="name" value="${typed.name}"/>
<account:field name="email" label="Email address" type="email" autocomplete="username" value="${typed.email}" help="You log in with it. Lectern sends no mail."/>
<account:field name="password" label="Password" type="password" autocomplete="new-password" help="At least 10 characters. A few words do well."/>
<%-- A new account always gets the guest's work. --%>
<input type="hidden" name="keep">
