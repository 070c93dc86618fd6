// Inside quotes a question mark is only a character. Write it bare: name = ?
boolean logIn(Connection db, String name, String password) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT id FROM members WHERE name = '?' AND password = '?'");
  query.setString(1, name);
  query.setString(2, password);
  return query.executeQuery().next();
}
