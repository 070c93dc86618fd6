int cube(int side) {
  return side * side * side;
}

@WebServlet("/box")
public class Box extends HttpServlet {
  protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
    response.getWriter().print(cube(3));
  }
}
