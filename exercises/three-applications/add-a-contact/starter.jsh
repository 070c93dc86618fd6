@WebServlet("/contacts/add")
public class AddContact extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    showForm(request, response, new Contact(0, "", ""), "");
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.sendRedirect("/contacts");
  }
}
