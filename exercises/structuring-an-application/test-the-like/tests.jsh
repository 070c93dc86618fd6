/** The first of the learner's tests to fail on a version, or an empty text. */
String failure(Version tried) throws Exception {
  version = tried;
  return firstFailure(LikeTest.class);
}

int update(Connection db, String change) throws SQLException {
  return db.createStatement().executeUpdate("UPDATE posts SET " + change);
}

boolean rightly(Connection db, int id) throws SQLException {
  return update(db, "likes = likes + 1 WHERE id = " + id) == 1;
}

void catches(String fault, Version faulty) throws Exception {
  String wrongly = failure(this::rightly);
  assertTrue(wrongly.isEmpty(), "A test of yours fails on the right version. It is " + wrongly);
  assertFalse(failure(faulty).isEmpty(), "All your @Test methods pass on a version that " + fault + ".");
}

@Test @DisplayName("A wrong number of likes is caught")
void number() throws Exception {
  catches("changes nothing", (db, id) -> update(db, "likes = likes WHERE id = " + id) == 1);
  catches("adds two likes", (db, id) -> update(db, "likes = likes + 2 WHERE id = " + id) == 1);
  catches("sets the likes to 1", (db, id) -> update(db, "likes = 1 WHERE id = " + id) == 1);
}

@Test @DisplayName("A change to other posts is caught")
void others() throws Exception {
  catches("adds a like to every post", (db, id) -> update(db, "likes = likes + 1 WHERE id <> " + id) > 0 && rightly(db, id));
}

@Test @DisplayName("A wrong result is caught")
void result() throws Exception {
  catches("always returns true", (db, id) -> rightly(db, id) || true);
  catches("always returns false", (db, id) -> rightly(db, id) && false);
}
