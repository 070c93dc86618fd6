String titleOf(int id) throws SQLException {
  Connection db = DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret");
  try {
    ResultSet rows = db.createStatement().executeQuery("SELECT title FROM posts WHERE id = " + id);
    if (!rows.next()) {
      return "no such post";
    }
    return rows.getString(1);
  } finally {
    db.close();
  }
}
