// The factors are the wrong way round. Multiply by the first unit's to get metres, and divide by the second's.
@WebServlet("/convert")
public class Converter extends HttpServlet {
  static final Map<String, Double> METRES =
      new HashMap<>(Map.of("km", 1000.0, "miles", 1609.344, "metres", 1.0, "feet", 0.3048));

  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    String typed = request.getParameter("amount");
    String from = request.getParameter("from");
    String to = request.getParameter("to");

    String result = "";
    if (typed == null) {
      from = "miles";
      to = "km";
    } else if (!Double.isFinite(number(typed))) {
      response.setStatus(400);
      result = "Type a number.";
    } else if (!METRES.containsKey(from) || !METRES.containsKey(to)) {
      response.setStatus(400);
      result = "Choose two units.";
    } else {
      double amount = number(typed);
      double converted = amount * METRES.get(to) / METRES.get(from);
      result = "%.2f %s is %.2f %s".formatted(amount, from, converted, to);
    }

    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("""
        <form>
          <label>Amount <input name="amount" value="%s"></label>
          <label>from <select name="from">%s</select></label>
          <label>to <select name="to">%s</select></label>
          <button>Convert</button>
        </form>
        <p id="result">%s</p>""".formatted(escape(typed), options(from), options(to), result));
  }

  String options(String chosen) {
    String html = "";
    for (String unit : METRES.keySet()) {
      html += "<option" + (unit.equals(chosen) ? " selected" : "") + ">" + unit + "</option>";
    }
    return html;
  }

  /** The number, or NaN if the text is not one. */
  double number(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
