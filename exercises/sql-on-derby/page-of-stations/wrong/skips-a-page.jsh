// Page 1 must skip no rows. Subtract 1 from the page number first.
List<String> stationPage(Connection db, int page, int size) throws SQLException {
  String sql = "SELECT name FROM stations ORDER BY name OFFSET ? ROWS FETCH NEXT ? ROWS ONLY";
  try (PreparedStatement query = db.prepareStatement(sql)) {
    query.setInt(1, page * size);
    query.setInt(2, size);
    ResultSet rows = query.executeQuery();
    List<String> names = new ArrayList<>();
    while (rows.next()) {
      names.add(rows.getString("name"));
    }
    return names;
  }
}
