@Test @DisplayName("It adds the station and returns its id")
void adds() throws SQLException {
  assertEquals(5, addStation(database(), "Airport", 10));
  assertEquals(6, addStation(database(), "King's Road", 7));
  assertEquals(List.of("5, Airport, 10", "6, King's Road, 7"), rows("SELECT * FROM stations WHERE id > 4 ORDER BY id"));
}

@Test @DisplayName("The id is right after a station was deleted")
void gap() throws SQLException {
  database().createStatement().executeUpdate("DELETE FROM stations WHERE id = 4");
  assertEquals(5, addStation(database(), "Airport", 10));
}

@Test @DisplayName("A name that exists gives -1")
void duplicate() throws SQLException {
  assertEquals(-1, addStation(database(), "North Park", 3));
  assertEquals("8", value("SELECT docks FROM stations WHERE name = 'North Park'"));
}

@Test @DisplayName("Other errors reach the caller")
void otherError() {
  assertThrows(SQLException.class, () -> addStation(database(), "Airport", 0), "A CHECK refuses 0 docks");
  assertThrows(SQLException.class, () -> addStation(database(), "x".repeat(31), 10), "The name is too long");
}
