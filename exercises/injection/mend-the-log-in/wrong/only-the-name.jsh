// The name is safe now, but the password is still pasted into the SQL. Every value needs its own question mark.
boolean logIn(Connection db, String name, String password) throws SQLException {
  PreparedStatement query =
      db.prepareStatement("SELECT id FROM members WHERE name = ? AND password = '" + password + "'");
  query.setString(1, name);
  return query.executeQuery().next();
}
