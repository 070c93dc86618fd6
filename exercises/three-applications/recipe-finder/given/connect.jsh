Connection connect() throws SQLException {
  return DriverManager.getConnection("jdbc:mysql://localhost/kitchen", "app", "secret");
}
