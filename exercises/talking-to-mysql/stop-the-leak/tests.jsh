@Test @DisplayName("It hangs up after finding a post")
void found() throws SQLException {
  assertEquals("Free rhubarb", titleOf(3));
  assertTrue(openConnections() == 0, "After titleOf(3), its connection is still open.");
}

@Test @DisplayName("It hangs up after finding none")
void missing() throws SQLException {
  for (int id : new int[] {99, 0, -1}) {
    assertEquals("no such post", titleOf(id));
    assertTrue(openConnections() == 0, "After titleOf(" + id + "), its connection is still open.");
  }
}

@Test @DisplayName("It hangs up after an error")
void failing() throws SQLException {
  database().createStatement().executeUpdate("DROP TABLE posts");
  assertThrows(SQLException.class, () -> titleOf(3), "The table posts was missing");
  assertTrue(openConnections() == 0, "The query threw an SQLException, and the connection is still open.");
}
