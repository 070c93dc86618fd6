List<String> added() {
  return rows("SELECT book_id FROM orders WHERE customer_id = 5 ORDER BY book_id");
}

@Test @DisplayName("1. A good basket is kept")
void kept() throws SQLException {
  order(database(), 5, List.of(2, 6, 8));
  assertEquals(List.of("2", "6", "8"), added(), "These books should be ordered, and committed");
}

@Test @DisplayName("2. A basket with an unknown book leaves nothing")
void undone() throws SQLException {
  assertThrows(SQLException.class, () -> order(database(), 5, List.of(2, 6, 99)), "There is no book 99");
  assertEquals(List.of(), added(), "No book of this basket should be ordered");
}

@Test @DisplayName("3. Autocommit is on afterwards")
void handedBack() throws SQLException {
  order(database(), 5, List.of(1));
  assertTrue(database().getAutoCommit(), "After a good basket, autocommit is still off.");
  try {
    order(database(), 5, List.of(99));
  } catch (SQLException expected) {
    // Test 2 looks at this.
  }
  assertTrue(database().getAutoCommit(), "After a refused basket, autocommit is still off.");
}

@Test @DisplayName("1. A book can be in the basket twice, and a basket can be empty")
void repeats() throws SQLException {
  order(database(), 5, List.of());
  assertTrue(database().getAutoCommit(), "After an empty basket, autocommit is still off.");
  order(database(), 5, List.of(3, 3));
  assertEquals(List.of("3", "3"), added());
}

@Test @DisplayName("2. A refusal at any place leaves the earlier orders as they were")
void anywhere() throws SQLException {
  List<String> before = rows("SELECT * FROM orders ORDER BY id");
  for (List<Integer> basket : List.of(List.of(99, 2), List.of(4, 99, 2))) {
    assertThrows(SQLException.class, () -> order(database(), 1, basket), "The basket is " + basket);
    assertEquals(before, rows("SELECT * FROM orders ORDER BY id"), "The basket is " + basket);
  }
  assertThrows(SQLException.class, () -> order(database(), 99, List.of(2)), "There is no customer 99");
}
