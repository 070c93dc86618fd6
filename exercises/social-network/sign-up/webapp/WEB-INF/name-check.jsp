<%-- The script that checks a name comes in the next step. --%>
