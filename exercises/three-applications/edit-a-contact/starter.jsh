@WebServlet("/contacts/edit")
public class EditContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    showForm(
        request, response, new Contact(1, "Not from the table yet", ""), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.sendRedirect("/contacts");
  }
}
