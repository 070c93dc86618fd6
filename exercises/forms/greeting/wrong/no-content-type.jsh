// Keep the call of setContentType. Without it, a browser has to guess the charset.
@WebServlet("/hello")
public class Hello extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    if (name == null || name.strip().isEmpty()) {
      name = "{{nobody}}";
    }
    response.getWriter().println("<h1>Hello, " + escape(name) + "!</h1>");
  }
}
