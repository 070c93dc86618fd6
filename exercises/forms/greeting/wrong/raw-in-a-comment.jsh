// A visitor can end a comment and go on with HTML. Escape the name wherever you write it.
@WebServlet("/hello")
public class Hello extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    if (name == null || name.strip().isEmpty()) {
      name = "{{nobody}}";
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<!-- for " + name + " --><h1>Hello, " + escape(name) + "!</h1>");
  }
}
