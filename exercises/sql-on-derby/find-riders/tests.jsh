@Test @DisplayName("Every spelling of the name is found, in order of id")
void spellings() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO riders (first_name, last_name) VALUES ('Ada', 'BERG'), ('Eli', 'Bergman')");
  assertEquals(List.of(2, 5), riderIds(database(), "bErg"));
}
