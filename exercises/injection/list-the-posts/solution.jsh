String postList(Connection db) throws SQLException {
  StringBuilder html = new StringBuilder();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery(
        "SELECT title, name, likes FROM posts JOIN members ON members.id = member_id ORDER BY posts.id");
    while (rows.next()) {
      html.append("<li><b>" + escape(rows.getString("title")) + "</b> by " + escape(rows.getString("name"))
          + " (" + rows.getInt("likes") + ")</li>\n");
    }
  }
  return html.toString();
}
