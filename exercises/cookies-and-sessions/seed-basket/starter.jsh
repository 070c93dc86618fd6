@WebServlet("/basket")
public class Basket extends HttpServlet {
  List<String> basket = new ArrayList<>();

  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    request.setAttribute("basket", basket);
    request.getRequestDispatcher("/WEB-INF/basket.jsp").forward(request, response);
  }

  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException {
    basket.add(request.getParameter("seed"));
    response.sendRedirect("/basket");
  }
}
