@WebServlet("/basket")
public class Basket extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.getRequestDispatcher("/WEB-INF/basket.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    HttpSession session = request.getSession();
    session.setMaxInactiveInterval(20 * 60);
    List<String> basket = (List<String>) session.getAttribute("basket");
    if (basket == null) {
      basket = new ArrayList<>();
      session.setAttribute("basket", basket);
    }
    basket.add(request.getParameter("seed"));
    response.sendRedirect("/basket");
  }
}
