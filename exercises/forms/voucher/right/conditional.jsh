@WebServlet("/voucher")
public class Voucher extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("""
        <form method="post" action="/voucher">
          <label>Code <input name="code"></label>
          <button>Check</button>
        </form>""");
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String code = request.getParameter("code");
    response.setContentType("text/html;charset=UTF-8");
    boolean good = code != null && code.equals("TOWPATH-10");
    response.getWriter().print(good ? "<p>This voucher is worth &pound;10." : "<p>We do not know that code.");
  }
}
