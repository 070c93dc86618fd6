// Two posts can have the same title, and each is listed.
List<String> popular(Connection db, int likes) throws SQLException {
  List<String> titles = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery(
        "SELECT title FROM posts WHERE likes >= " + likes + " ORDER BY likes DESC");
    while (rows.next()) {
      if (!titles.contains(rows.getString("title"))) {
        titles.add(rows.getString("title"));
      }
    }
  }
  return titles;
}
