String page(Connection db, String name) throws SQLException {
  String html = "<h1>Posts by " + escape(name) + "</h1>";
  try (PreparedStatement query = db.prepareStatement(
      "SELECT title FROM posts JOIN members ON members.id = member_id WHERE name = ? ORDER BY posts.id")) {
    query.setString(1, name);
    ResultSet rows = query.executeQuery();
    while (rows.next()) {
      html += "<p>" + escape(rows.getString("title")) + "</p>";
    }
  }
  return html;
}
