@Test @DisplayName("The first call creates the table")
void first() throws SQLException {
  assertTrue(createNotes(database()));
  ResultSetMetaData columns = database().createStatement().executeQuery("SELECT * FROM notes").getMetaData();
  assertEquals(1, columns.getColumnCount(), "The number of columns");
  assertEquals("BODY VARCHAR(200)",
      columns.getColumnName(1) + " " + columns.getColumnTypeName(1) + "(" + columns.getPrecision(1) + ")");
}

@Test @DisplayName("The second call keeps the rows")
void second() throws SQLException {
  createNotes(database());
  database().createStatement().executeUpdate("INSERT INTO notes VALUES ('Oil the chains')");
  assertFalse(createNotes(database()));
  assertEquals(List.of("Oil the chains"), rows("SELECT body FROM notes"));
}

@Test @DisplayName("Other errors reach the caller")
void otherError() throws SQLException {
  Connection db = DriverManager.getConnection("jdbc:derby:rentals");
  db.close();
  assertThrows(SQLException.class, () -> createNotes(db), "The connection is closed");
}
