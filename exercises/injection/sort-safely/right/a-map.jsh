List<String> titles(Connection db, String sort) throws SQLException {
  Map<String, String> orders = Map.of("title", "title", "likes", "likes DESC");
  List<String> titles = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT title FROM posts ORDER BY " + orders.getOrDefault(sort, "id"));
    while (rows.next()) {
      titles.add(rows.getString("title"));
    }
  }
  return titles;
}
