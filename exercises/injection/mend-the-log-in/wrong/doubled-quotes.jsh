// Doubling the quotes is not enough, because in MySQL a backslash changes what the next quote means. Leave the escaping to a PreparedStatement.
boolean logIn(Connection db, String name, String password) throws SQLException {
  String sql = "SELECT id FROM members WHERE name = '" + name.replace("'", "''")
      + "' AND password = '" + password.replace("'", "''") + "'";
  return db.createStatement().executeQuery(sql).next();
}
