<%-- The button comes in the last step. --%>
