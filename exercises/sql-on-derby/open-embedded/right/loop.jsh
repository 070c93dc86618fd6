int countBikes() throws SQLException {
  int count = 0;
  try (Connection db = DriverManager.getConnection("jdbc:derby:rentals;create=true")) {
    ResultSet rows = db.prepareStatement("SELECT id FROM bikes").executeQuery();
    while (rows.next()) {
      count++;
    }
  }
  return count;
}
