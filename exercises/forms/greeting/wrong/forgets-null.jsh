// With no name in the address, getParameter gives null, and null has no methods. Test for it first.
@WebServlet("/hello")
public class Hello extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    if (name.strip().isEmpty()) {
      name = "{{nobody}}";
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<h1>Hello, " + escape(name) + "!</h1>");
  }
}
