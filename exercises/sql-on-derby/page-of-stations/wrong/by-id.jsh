// Sort by the name.
List<String> stationPage(Connection db, int page, int size) throws SQLException {
  String sql = "SELECT name FROM stations ORDER BY id OFFSET ? ROWS FETCH NEXT ? ROWS ONLY";
  try (PreparedStatement query = db.prepareStatement(sql)) {
    query.setInt(1, (page - 1) * size);
    query.setInt(2, size);
    ResultSet rows = query.executeQuery();
    List<String> names = new ArrayList<>();
    while (rows.next()) {
      names.add(rows.getString("name"));
    }
    return names;
  }
}
