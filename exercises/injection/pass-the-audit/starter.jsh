String page(Connection db, String name) throws SQLException {
  String html = "<h1>Posts by " + name + "</h1>";
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery(
        "SELECT title FROM posts JOIN members ON members.id = member_id"
            + " WHERE name = '" + name + "' ORDER BY posts.id");
    while (rows.next()) {
      html += "<p>" + rows.getString("title") + "</p>";
    }
  }
  return html;
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(page(db, "ada"));
