String postList(Connection db) throws SQLException {
  StringBuilder html = new StringBuilder();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery(
        "SELECT title, name, likes FROM posts"
            + " JOIN members ON members.id = member_id ORDER BY posts.id");
    while (rows.next()) {
      html.append("<li><b>" + rows.getString("title") + "</b> by "
          + rows.getString("name") + " (" + rows.getInt("likes") + ")</li>\n");
    }
  }
  return html.toString();
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
db.createStatement().executeUpdate(
    "UPDATE posts SET title = '<script>alert(1)</script>' WHERE id = 6");
System.out.print(postList(db));
