<%-- The button comes in the next step. --%>
