void refuses(String postId, String title) throws SQLException {
  List<String> before = rows("SELECT title FROM posts ORDER BY id");
  assertEquals(false, rename(database(), 1, postId, title));
  assertEquals(before, rows("SELECT title FROM posts ORDER BY id"), "No title should change");
}

@Test @DisplayName("A member renames one post of his own")
void renames() throws SQLException {
  assertEquals(true, rename(database(), 1, "4", "Sam's traps"));
  assertEquals(List.of("4"), rows("SELECT id FROM posts WHERE title = 'Sam''s traps'"), "These posts have the new title");
  assertEquals(true, rename(database(), 2, "5", "a".repeat(80)));
}

@Test @DisplayName("1. The id must be a whole number")
void number() throws SQLException {
  refuses("two", "Snails");
  refuses("2abc", "Snails");
  refuses("2 OR TRUE", "Snails");
  refuses("99999999999", "Snails");
  refuses("2.0", "Snails");
  refuses("", "Snails");
  refuses(null, "Snails");
}

@Test @DisplayName("2. The title must make sense")
void sense() throws SQLException {
  refuses("2", null);
  refuses("2", "  ");
  refuses("2", "a".repeat(81));
  refuses("2", "a".repeat(80) + " ");
}

@Test @DisplayName("3. The post must be his own")
void owner() throws SQLException {
  refuses("3", "Mouldy rhubarb");
  refuses("99", "Snails");
}
