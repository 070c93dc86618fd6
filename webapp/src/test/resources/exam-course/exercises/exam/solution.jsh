@WebServlet("/exam")
public class Exam extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.getWriter().print(answer + " is the answer");
  }
}
