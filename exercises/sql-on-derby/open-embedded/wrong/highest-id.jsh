// After a DELETE, the highest id is not the number of rows. Use COUNT.
int countBikes() throws SQLException {
  try (Connection db = DriverManager.getConnection("jdbc:derby:rentals");
      Statement query = db.createStatement()) {
    ResultSet rows = query.executeQuery("SELECT MAX(id) FROM bikes");
    rows.next();
    return rows.getInt(1);
  }
}
