@WebServlet("/hello")
public class Hello extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    if (name == null || name.strip().isEmpty()) {
      name = "{{nobody}}";
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<title>For " + escape(name) + "</title><p>Welcome.</p><h1>Hello, " + escape(name) + "!</h1>");
  }
}
