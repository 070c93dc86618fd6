// Derby refuses a semicolon at the end of SQL that comes through JDBC.
int countBikes() throws SQLException {
  try (Connection db = DriverManager.getConnection("jdbc:derby:rentals");
      Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT COUNT(*) FROM bikes;");
    rows.next();
    return rows.getInt(1);
  }
}
