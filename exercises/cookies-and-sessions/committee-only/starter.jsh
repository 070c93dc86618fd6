@WebServlet("/minutes")
public class Minutes extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    response.setContentType("text/plain;charset=UTF-8");
    response.getWriter().println("The rent will go up in March.");
  }
}
