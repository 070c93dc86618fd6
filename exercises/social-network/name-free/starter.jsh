@WebServlet("/name-free")
class NameFree extends SitePage {
  void show(HttpServletRequest request, HttpServletResponse response,
      Connection db) throws Exception {
    response.getWriter().print("{}");
  }
}
