/** What the form holds, stripped. A missing field is empty. */
Contact typedContact(HttpServletRequest request, int id) {
  return new Contact(id, field(request, "name"), field(request, "phone"));
}

String field(HttpServletRequest request, String name) {
  String value = request.getParameter(name);
  return value == null ? "" : value.strip();
}

/** A sentence for the visitor, or an empty text if the contact can be stored. */
String problemWith(Contact contact) {
  if (contact.name().isEmpty() || contact.name().length() > 60) {
    return "Give a name of up to 60 characters.";
  }
  return contact.phone().length() > 20 ? "A number can have up to 20 characters." : "";
}

void showForm(HttpServletRequest request, HttpServletResponse response, Contact contact, String problem)
    throws IOException, ServletException {
  request.setAttribute("contact", contact);
  request.setAttribute("problem", problem);
  request.getRequestDispatcher("/WEB-INF/form.jsp").forward(request, response);
}
