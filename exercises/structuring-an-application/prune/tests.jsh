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
  for (String[] args : new String[][] {{}, {"five"}, {"5", "--dryrun"}, {"--dry-run"}, {"5", "--dry-run", "now"},
      {""}, {"5.5"}, {"5 OR 1"}, {"5", "6"}, {"5", "--dry-run=no"}, {"5", "--DRY-RUN"}, {"--dry-run", "5"}, {"five", "--dry-run"}}) {
    assertEquals(2, run(database(), args), "The arguments are " + Arrays.toString(args));
    assertEquals("6", value("SELECT COUNT(*) FROM posts"), "All posts should be left");
    assertEquals("", printed(), "A complaint belongs on System.err");
  }
}

@Test @DisplayName("1 and 2. The count can be none, one or all")
void anyCount() throws SQLException {
  for (String likes : List.of("0", "1", "100")) {
    assertEquals(0, run(database(), new String[] {likes, new String("--dry-run")}));
    assertEquals(0, run(database(), new String[] {likes}));
  }
  assertEquals(List.of("Would delete 0", "Deleted 0", "Would delete 1", "Deleted 1", "Would delete 5", "Deleted 5"),
      printed().lines().toList(), "LIKES was 0, then 1, then 100");
}
