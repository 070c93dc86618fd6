int countTaller(Connection db, int height) throws SQLException {
  try (PreparedStatement query = db.prepareStatement("SELECT COUNT(*) FROM plants WHERE ? < height")) {
    query.setInt(1, height);
    ResultSet rows = query.executeQuery();
    rows.next();
    return rows.getInt(1);
  }
}
