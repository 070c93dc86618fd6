<%-- Signing up, logging in and logging out, as they are built. --%>
