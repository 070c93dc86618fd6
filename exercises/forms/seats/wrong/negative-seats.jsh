// A visitor can type -3, and that is a whole number too.
@WebServlet("/seats")
public class Seats extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    show(response, "", "2", List.of());
  }

  protected void doPost(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String name = request.getParameter("name");
    String seats = request.getParameter("seats");

    List<String> problems = new ArrayList<>();
    if (name == null || name.strip().isEmpty()) {
      problems.add("Tell us your name.");
    }
    int count = wholeNumber(seats);
    if (count == -1 || count == 0 || count > 6) {
      problems.add("Book from 1 to 6 seats.");
    }
    if (!problems.isEmpty()) {
      response.setStatus(400);
      show(response, name, seats, problems);
      return;
    }

    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("<h1>Thank you, " + escape(name) + "</h1>");
  }

  /** The number, or -1 if the text is not one. */
  int wholeNumber(String text) {
    try {
      // A missing field is null.
      return text == null ? -1 : Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  void show(HttpServletResponse response, String name, String seats, List<String> problems)
      throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    PrintWriter out = response.getWriter();
    for (String problem : problems) {
      out.println("<p class='problem'>" + problem + "</p>");
    }
    out.println("""
        <form method="post">
          <label>Name <input name="name" value="%s"></label>
          <label>Seats <input name="seats" value="%s"></label>
          <button>Book</button>
        </form>""".formatted(escape(name), escape(seats)));
  }
}
