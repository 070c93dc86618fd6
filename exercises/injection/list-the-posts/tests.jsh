String listAfter(String change) throws SQLException {
  Statement statement = database().createStatement();
  statement.executeUpdate("DELETE FROM posts WHERE id > 2");
  statement.executeUpdate(change);
  return postList(database());
}

@Test @DisplayName("Ordinary posts look as they did")
void ordinary() throws SQLException {
  assertEquals("<li><b>Welcome</b> by ada (12)</li>\n<li><b>Slugs ate my lettuce</b> by sam (3)</li>\n",
      listAfter("UPDATE posts SET title = 'Welcome' WHERE id = 1"));
}

@Test @DisplayName("A title stays text")
void title() throws SQLException {
  String html = listAfter("UPDATE posts SET title = '<script>peas & beans</script>' WHERE id = 1");
  assertEquals("<li><b>&lt;script&gt;peas &amp; beans&lt;/script&gt;</b> by ada (12)</li>", html.split("\n")[0]);
}

@Test @DisplayName("An ampersand in a name stays text")
void ampersand() throws SQLException {
  String html = listAfter("UPDATE members SET name = 'Pip &amp; Pod' WHERE id = 2");
  assertEquals("<li><b>Welcome to the allotment forum</b> by Pip &amp;amp; Pod (12)</li>", html.split("\n")[0]);
}

@Test @DisplayName("Every post is listed, and escaped once")
void all() throws SQLException {
  database().createStatement().executeUpdate("UPDATE posts SET title = 'Tom & \"Jo\"' WHERE id = 6");
  String[] lines = postList(database()).split("\n");
  assertEquals(6, lines.length, "The number of lines is wrong");
  assertTrue(lines[5].startsWith("<li><b>Tom &amp; &quot;Jo&quot;</b>"), "The last line is " + lines[5]);
}

@Test @DisplayName("A name stays text")
void name() throws SQLException {
  String html = listAfter("UPDATE members SET name = '<img src=x onerror=go()>' WHERE id = 2");
  assertEquals("<li><b>Welcome to the allotment forum</b> by &lt;img src=x onerror=go()&gt; (12)</li>", html.split("\n")[0]);
}
