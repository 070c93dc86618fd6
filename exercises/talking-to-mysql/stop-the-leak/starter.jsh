String titleOf(int id) throws SQLException {
  Connection db = DriverManager.getConnection(
      "jdbc:mysql://localhost/forum", "app", "secret");
  ResultSet rows = db.createStatement().executeQuery(
      "SELECT title FROM posts WHERE id = " + id);
  if (!rows.next()) {
    return "no such post";
  }
  String title = rows.getString("title");
  db.close();
  return title;
}

System.out.println(titleOf(3));
