List<String> titles(Connection db, String sort) throws SQLException {
  String order = switch (sort) {
    case "title" -> "title";
    case "likes" -> "likes DESC";
    default -> "id";
  };
  List<String> titles = new ArrayList<>();
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT title FROM posts ORDER BY " + order);
    while (rows.next()) {
      titles.add(rows.getString("title"));
    }
  }
  return titles;
}
