@Test @DisplayName("The first page starts with the first name")
void first() throws SQLException {
  assertEquals(List.of("Market Square", "North Park", "River Bridge"), stationPage(database(), 1, 3));
}

@Test @DisplayName("Later pages skip the earlier ones")
void later() throws SQLException {
  assertEquals(List.of("University"), stationPage(database(), 2, 3));
  assertEquals(List.of("River Bridge"), stationPage(database(), 3, 1));
  assertEquals(List.of(), stationPage(database(), 3, 2));
}

@Test @DisplayName("A new station takes its place by name")
void sorted() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO stations (name, docks) VALUES ('Airport', 10)");
  assertEquals(List.of("Airport", "Market Square"), stationPage(database(), 1, 2));
}
