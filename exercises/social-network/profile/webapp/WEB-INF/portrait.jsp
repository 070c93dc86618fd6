<%-- The picture comes in the next step. --%>
