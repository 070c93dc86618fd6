@WebServlet("/kitchen")
public class Kitchen extends HttpServlet {
  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/plain;charset=UTF-8");
    for (String name : List.of("filling", "bread", "extra", "table")) {
      response.getWriter().println(name + " = " + Arrays.toString(request.getParameterValues(name)));
    }
  }
}
