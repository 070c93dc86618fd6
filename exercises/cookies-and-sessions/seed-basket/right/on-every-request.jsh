@WebServlet("/basket")
public class Basket extends HttpServlet {
  List<String> seeds(HttpSession session) {
    if (session.getAttribute("seeds") == null) {
      session.setAttribute("seeds", new LinkedList<String>());
      session.setMaxInactiveInterval(1200);
    }
    return (List<String>) session.getAttribute("seeds");
  }

  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.setAttribute("basket", seeds(request.getSession()));
    request.getRequestDispatcher("/WEB-INF/basket.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    seeds(request.getSession()).add(request.getParameter("seed"));
    response.sendRedirect("/basket");
  }
}
