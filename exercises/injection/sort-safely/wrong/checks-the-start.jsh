// A text that starts well can go on with any SQL. Join only texts that you wrote yourself.
List<String> titles(Connection db, String sort) throws SQLException {
  String order = switch (sort) {
    case "title" -> "title";
    case "likes" -> "likes DESC";
    default -> sort.startsWith("id, ") ? sort : "id";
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
