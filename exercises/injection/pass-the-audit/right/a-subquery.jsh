String page(Connection db, String name) throws SQLException {
  PreparedStatement query = db.prepareStatement(
      "SELECT title FROM posts WHERE member_id = (SELECT id FROM members WHERE name = ?) ORDER BY id");
  query.setString(1, name);
  StringBuilder html = new StringBuilder("<h1>Posts by ").append(escape(name)).append("</h1>");
  ResultSet rows = query.executeQuery();
  while (rows.next()) { html.append("<p>").append(escape(rows.getString(1))).append("</p>"); }
  return html.toString();
}
