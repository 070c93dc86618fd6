List<Integer> riderIds(Connection db, String lastName) throws SQLException {
  String sql = "SELECT id FROM riders WHERE UPPER(last_name) = UPPER(?) ORDER BY id";
  try (PreparedStatement query = db.prepareStatement(sql)) {
    query.setString(1, lastName);
    ResultSet rows = query.executeQuery();
    List<Integer> ids = new ArrayList<>();
    while (rows.next()) {
      ids.add(rows.getInt("id"));
    }
    return ids;
  }
}
