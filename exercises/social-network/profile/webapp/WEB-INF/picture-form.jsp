<%-- So does the form that changes it. --%>
