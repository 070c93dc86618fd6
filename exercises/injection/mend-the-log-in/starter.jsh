boolean logIn(Connection db, String name, String password) throws SQLException {
  String sql = "SELECT id FROM members WHERE name = '" + name
      + "' AND password = '" + password + "'";
  try (Statement query = db.createStatement()) {
    return query.executeQuery(sql).next();
  }
}

Connection db = DriverManager.getConnection(
    "jdbc:mysql://localhost/forum", "app", "secret");
System.out.println(logIn(db, "sam", "runner-bean"));
