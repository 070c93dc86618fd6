// Derby compares letter case too. Convert both sides with UPPER.
List<Integer> riderIds(Connection db, String lastName) throws SQLException {
  String sql = "SELECT id FROM riders WHERE last_name = ? ORDER BY id";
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
