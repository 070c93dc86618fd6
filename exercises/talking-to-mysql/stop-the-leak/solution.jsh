String titleOf(int id) throws SQLException {
  try (Connection db = DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret")) {
    ResultSet rows = db.createStatement().executeQuery("SELECT title FROM posts WHERE id = " + id);
    return rows.next() ? rows.getString("title") : "no such post";
  }
}
