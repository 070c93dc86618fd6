@Test @DisplayName("1. find gives a post, or nothing")
void finds() throws SQLException {
  assertEquals(Optional.of(new Post(3, "Free rhubarb", 21)), new PostStore(database()).find(3));
  assertEquals(Optional.empty(), new PostStore(database()).find(99), "There is no post 99");
}

@Test @DisplayName("2. writtenBy gives the newest first")
void lists() throws SQLException {
  assertEquals(List.of(new Post(5, "Hosepipe rota", 0), new Post(1, "Welcome to the allotment forum", 12)),
      new PostStore(database()).writtenBy(2), "These are member 2's");
  assertEquals(List.of(), new PostStore(database()).writtenBy(4), "Member 4 has written nothing");
}

@Test @DisplayName("3. add stores a post and returns it")
void adds() throws SQLException {
  assertEquals(new Post(7, "Who's got twine?", 0), new PostStore(database()).add(4, "Who's got twine?"));
  assertEquals(List.of("7, 4, Who's got twine?, 0"), rows("SELECT * FROM posts WHERE id > 6"));
}

@Test @DisplayName("The connection stays open")
void open() throws SQLException {
  Connection db = database();
  PostStore posts = new PostStore(db);
  posts.find(1);
  posts.writtenBy(1);
  posts.add(1, "Still here");
  assertFalse(db.isClosed(), "The store has closed a connection that was only lent to it.");
}

@Test @DisplayName("2. The order is by id alone")
void byId() throws SQLException {
  assertEquals(List.of(6, 4, 2), new PostStore(database()).writtenBy(1).stream().map(post -> post.id()).toList());
}

@Test @DisplayName("1. find sees the table as it is now")
void current() throws SQLException {
  PostStore posts = new PostStore(database());
  assertEquals(Optional.empty(), posts.find(0), "There is no post 0");
  posts.find(3);
  database().createStatement().executeUpdate("DELETE FROM posts WHERE id = 3");
  assertEquals(Optional.empty(), posts.find(3), "Post 3 has been deleted");
}

@Test @DisplayName("3. add returns its own post, even if another visitor posts at the same moment")
void busy() throws SQLException {
  database().createStatement().executeUpdate("DELETE FROM posts WHERE id = 6");
  repeatNextInsert();
  assertEquals(new Post(7, "Free rhubarb", 0), new PostStore(database()).add(3, "Free rhubarb"));
}
