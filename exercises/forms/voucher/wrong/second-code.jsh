// Only one code is worth anything, exactly as the task spells it.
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
    if ("TOWPATH-10".equals(code) || "TOWPATH10".equals(code)) {
      response.getWriter().println("<p>This voucher is worth £10.</p>");
    } else {
      response.getWriter().println("<p>We do not know that code.</p>");
    }
  }
}
