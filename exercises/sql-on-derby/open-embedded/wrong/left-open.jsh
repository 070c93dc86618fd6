// The connection stays open. Open it in a try with resources.
int countBikes() throws SQLException {
  ResultSet rows = DriverManager.getConnection("jdbc:derby:rentals").createStatement().executeQuery("SELECT COUNT(*) FROM bikes");
  rows.next();
  return rows.getInt(1);
}
