@Test @DisplayName("It counts the bikes")
void sample() throws SQLException {
  assertEquals(6, countBikes());
}

@Test @DisplayName("The count follows the table")
void changed() throws SQLException {
  Statement change = database().createStatement();
  change.executeUpdate("INSERT INTO bikes (model) VALUES ('Trail'), ('Trail')");
  change.executeUpdate("DELETE FROM bikes WHERE id = 6");
  assertEquals(7, countBikes(), "Two bikes were added, and one was deleted");
}

@Test @DisplayName("The connection is closed")
void closed() throws SQLException {
  countBikes();
  assertEquals(0, openConnections(), "Connections that are still open");
}
