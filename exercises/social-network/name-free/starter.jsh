@WebServlet("/name-free")
public class NameFree extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    response.getWriter().print("{}");
  }
}
