<%-- A link to the owner's messages, once there are any. --%>
