String townOf(Connection db, int id) throws SQLException {
  try (Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT town FROM members WHERE id = " + id);
    if (!rows.next()) {
      return "nobody";
    }
    String town = rows.getString("town");
    return town == null ? "somewhere" : town;
  }
}
