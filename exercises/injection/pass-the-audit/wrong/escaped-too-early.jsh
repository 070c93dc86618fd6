// MySQL was asked for the escaped name, and no member is called o&#39;neill. Give the mark the name as it was typed.
String page(Connection db, String name) throws SQLException {
  name = escape(name);
  PreparedStatement query = db.prepareStatement(
      "SELECT title FROM posts JOIN members ON members.id = member_id WHERE name = ? ORDER BY posts.id");
  query.setString(1, name);
  String html = "<h1>Posts by " + name + "</h1>";
  ResultSet rows = query.executeQuery();
  while (rows.next()) { html += "<p>" + escape(rows.getString(1)) + "</p>"; }
  return html;
}
