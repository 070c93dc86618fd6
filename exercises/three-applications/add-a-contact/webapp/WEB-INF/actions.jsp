<%-- The links beside a contact. There are none until it can be edited. --%>
