<%-- The form comes in the next step. --%>
