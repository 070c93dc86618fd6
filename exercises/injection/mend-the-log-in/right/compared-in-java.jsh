boolean logIn(Connection db, String name, String password) throws SQLException {
  PreparedStatement query = db.prepareStatement("SELECT password FROM members WHERE name = ?");
  query.setString(1, name);
  ResultSet rows = query.executeQuery();
  return rows.next() && rows.getString("password").equals(password);
}
