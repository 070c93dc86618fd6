void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
  PrintWriter out = response.getWriter();
  out.println("<form method=POST action=kitchen><input type=hidden name=table value=9>");
  out.println("<select name=filling><option>cheese<option>egg<option>ham</select>");
  for (String bread : List.of("white", "brown")) {
    out.printf("<input type=radio name=bread value=%s %s>%1$s", bread, bread.equals("brown") ? "checked" : "");
  }
  for (String extra : List.of("pickle", "salad")) {
    out.printf("<input type=checkbox name=extra value=%s>%1$s", extra);
  }
  out.println("<input type=submit></form>");
}
