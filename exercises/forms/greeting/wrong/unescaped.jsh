// The name is the visitor's text, and the browser will obey any tags in it. Write escape(name).
@WebServlet("/hello")
public class Hello extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    if (name == null || name.strip().isEmpty()) {
      name = "{{nobody}}";
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<h1>Hello, " + name + "!</h1>");
  }
}
