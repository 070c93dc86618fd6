// Each POST replaces the basket with a new list. Make one only when the session has none yet.
@WebServlet("/basket")
public class Basket extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/basket.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    List<String> basket = new ArrayList<>();
    basket.add(request.getParameter("seed"));
    request.getSession().setAttribute("basket", basket);
    request.getSession().setMaxInactiveInterval(20 * 60);
    response.sendRedirect("/basket");
  }
}
