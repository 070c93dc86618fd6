List<String> find(Connection db, String text, String shelf, int maxPounds) throws SQLException {
  List<String> conditions = new ArrayList<>(List.of("TRUE"));
  List<Object> values = new ArrayList<>();
  if (!text.isEmpty()) {
    conditions.add("(title LIKE ? OR name LIKE ?)");
    values.add("%" + text + "%");
    values.add("%" + text + "%");
  }
  if (!shelf.isEmpty()) {
    conditions.add("shelf = ?");
    values.add(shelf);
  }
  if (maxPounds != 0) {
    conditions.add("price <= ?");
    values.add(maxPounds);
  }

  String sql = "SELECT title FROM books LEFT JOIN authors ON authors.id = author_id WHERE "
      + String.join(" AND ", conditions) + " ORDER BY title";
  List<String> titles = new ArrayList<>();
  try (PreparedStatement query = db.prepareStatement(sql)) {
    for (int i = 0; i < values.size(); i++) {
      query.setObject(i + 1, values.get(i));
    }
    ResultSet rows = query.executeQuery();
    while (rows.next()) {
      titles.add(rows.getString("title"));
    }
  }
  return titles;
}
