boolean logIn(Connection db, String name, String password) throws SQLException {
  String sql = "SELECT id FROM members WHERE name = ? AND password = ?";
  try (PreparedStatement query = db.prepareStatement(sql)) {
    query.setString(1, name);
    query.setString(2, password);
    return query.executeQuery().next();
  }
}
