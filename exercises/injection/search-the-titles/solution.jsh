List<String> search(Connection db, String text) throws SQLException {
  String plain = text.replace("\\", "\\\\").replace("%", "\\%").replace("_", "\\_");
  List<String> titles = new ArrayList<>();
  try (PreparedStatement query = db.prepareStatement("SELECT title FROM posts WHERE title LIKE ? ORDER BY id")) {
    query.setString(1, "%" + plain + "%");
    ResultSet rows = query.executeQuery();
    while (rows.next()) {
      titles.add(rows.getString("title"));
    }
  }
  return titles;
}
