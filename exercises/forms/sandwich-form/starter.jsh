@WebServlet("/sandwich")
public class Sandwich extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("""
        <form method="post" action="/kitchen">
          <p>The fields go here.</p>
          <button>Order</button>
        </form>""");
  }
}
