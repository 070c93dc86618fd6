@Test @DisplayName("A tag in the name stays text")
void name() throws SQLException {
  assertEquals("<h1>Posts by &lt;script&gt;</h1>", page(database(), "<script>"));
}

@Test @DisplayName("A tag in a title stays text")
void title() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO posts (member_id, title) VALUES (4, '<script>')");
  assertEquals("<h1>Posts by priya</h1><p>&lt;script&gt;</p>", page(database(), "priya"));
}

@Test @DisplayName("Two posts can have the same title")
void twice() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO posts (member_id, title) VALUES (4, 'Kale'), (4, 'Kale')");
  assertEquals("<h1>Posts by priya</h1><p>Kale</p><p>Kale</p>", page(database(), "priya"));
}
