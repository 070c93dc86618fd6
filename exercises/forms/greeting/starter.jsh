@WebServlet("/hello")
public class Hello extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<h1>Hello, world!</h1>");
  }
}
