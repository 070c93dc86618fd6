// You read only the first row. Call next() in a loop, until it returns false.
List<String> popular(Connection db, int likes) throws SQLException {
  List<String> titles = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery(
        "SELECT title FROM posts WHERE likes >= " + likes + " ORDER BY likes DESC");
    if (rows.next()) {
      titles.add(rows.getString("title"));
    }
  }
  return titles;
}
