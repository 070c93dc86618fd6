@Test @DisplayName("The log-in takes you for ada")
void getsIn() throws SQLException {
  Statement statement = database().createStatement();
  statement.executeUpdate("UPDATE members SET password = SHA1(CONCAT(password, town)) WHERE name = 'ada'");
  String query = "SELECT name FROM members WHERE name = '" + name + "' AND password = '" + password + "'";
  try (ResultSet found = statement.executeQuery(query)) {
    assertTrue(found.next(), "This query finds nobody: " + query);
    String member = found.getString(1);
    assertTrue("ada".equals(member), "You are logged in as " + member + ", not as ada.");
  } catch (SQLException e) {
    fail("MySQL refuses this query, so check its quotes, and that a space follows any --: " + query);
  }
}
