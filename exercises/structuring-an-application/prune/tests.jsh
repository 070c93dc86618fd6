@Test @DisplayName("1. Posts with fewer likes are deleted")
void deletes() throws SQLException {
  assertEquals(0, run(database(), new String[] {"5"}));
  assertEquals(List.of("5", "8", "12", "21"), rows("SELECT likes FROM posts ORDER BY likes"), "Posts with these likes should be left");
  assertEquals("Deleted 2", printed().strip());
}

@Test @DisplayName("2. A dry run only counts")
void rehearses() throws SQLException {
  assertEquals(0, run(database(), new String[] {"8", "--dry-run"}));
  assertEquals("6", value("SELECT COUNT(*) FROM posts"), "All posts should be left");
  assertEquals("Would delete 3", printed().strip());
}

@Test @DisplayName("3. Other arguments are refused")
void refuses() throws SQLException {
  for (String[] args : new String[][] {{}, {"five"}, {"5", "--dryrun"}, {"--dry-run"}, {"5", "--dry-run", "now"}}) {
    assertEquals(2, run(database(), args));
    assertEquals("6", value("SELECT COUNT(*) FROM posts"), "All posts should be left");
    assertEquals("", printed(), "A complaint belongs on System.err");
  }
}
