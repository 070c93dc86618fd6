List<String> shown() throws SQLException {
  List<String> lines = new ArrayList<>();
  for (Standing each : leaderboard(database())) {
    lines.add(each.name() + " " + each.posts() + " " + each.likes());
  }
  return lines;
}

@Test @DisplayName("Every member has a name, posts and likes")
void sample() throws SQLException {
  assertEquals(List.of("o'neill 1 21", "sam 3 16", "ada 2 12", "priya 0 0"), shown());
}

@Test @DisplayName("Equal totals go in order of name")
void ties() throws SQLException {
  database().createStatement().executeUpdate("UPDATE posts SET likes = 0");
  assertEquals(List.of("ada 2 0", "o'neill 1 0", "priya 0 0", "sam 3 0"), shown(), "Now no post has any likes");
}
