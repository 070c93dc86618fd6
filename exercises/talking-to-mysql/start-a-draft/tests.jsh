@Test @DisplayName("The draft is added, and its id is returned")
void adds() throws SQLException {
  assertEquals(7, startDraft(database(), 4));
  assertEquals(8, startDraft(database(), 2));
  assertEquals(List.of("7, 4, Draft, 0", "8, 2, Draft, 0"), rows("SELECT * FROM posts WHERE id > 6 ORDER BY id"));
}

@Test @DisplayName("The id is right after a post was deleted")
void afterAGap() throws SQLException {
  database().createStatement().executeUpdate("DELETE FROM posts WHERE id = 6");
  assertEquals(7, startDraft(database(), 1));
}

@Test @DisplayName("An unknown member gives -1")
void unknown() throws SQLException {
  assertEquals(-1, startDraft(database(), 99));
  assertEquals("6", value("SELECT COUNT(*) FROM posts"), "No post should be added");
}

@Test @DisplayName("Any other error goes to the caller")
void otherError() throws SQLException {
  database().createStatement().executeUpdate("DROP TABLE posts");
  try {
    startDraft(database(), 1);
  } catch (SQLException expected) {
    return;
  }
  fail("The table posts was missing, but no SQLException came out of startDraft.");
}

@Test @DisplayName("So does another broken rule")
void otherRule() throws SQLException {
  database().createStatement().executeUpdate("CREATE UNIQUE INDEX one_each ON posts (title)");
  startDraft(database(), 1);
  assertThrows(SQLException.class, () -> startDraft(database(), 2), "Titles were unique, and there was a Draft already");
}
