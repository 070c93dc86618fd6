// A radio button ignores selected. Its word is checked.
@WebServlet("/sandwich")
public class Sandwich extends HttpServlet {
  protected void doGet(HttpServletRequest request,
      HttpServletResponse response) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().println("""
        <form method="post" action="/kitchen">
          <label>Filling <select name="filling">
            <option value="egg">Egg</option>
            <option value="cheese" selected>Cheese</option>
            <option value="ham">Ham</option>
          </select></label>
          <label><input type="radio" name="bread" value="white"> White</label>
          <label><input type="radio" name="bread" value="brown" selected> Brown</label>
          <label><input type="checkbox" name="extra" value="pickle"> Pickle</label>
          <label><input type="checkbox" name="extra" value="salad"> Salad</label>
          <input type="hidden" name="table" value="9">
          <button>Order</button>
        </form>""");
  }
}
