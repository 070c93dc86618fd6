// Both returns are covered now, but an exception is a third way out. Make the connection in the brackets of a try.
String titleOf(int id) throws SQLException {
  Connection db = DriverManager.getConnection("jdbc:mysql://localhost/forum", "app", "secret");
  ResultSet rows = db.createStatement().executeQuery("SELECT title FROM posts WHERE id = " + id);
  if (!rows.next()) {
    db.close();
    return "no such post";
  }
  String title = rows.getString("title");
  db.close();
  return title;
}
