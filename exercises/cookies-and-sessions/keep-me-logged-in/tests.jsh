String nameAfter(int hours) throws SQLException {
  String token = remember(database(), 1);
  database().createStatement().executeUpdate("UPDATE remembered SET created = NOW() - INTERVAL " + hours + " HOUR");
  return recall(database(), token);
}

@Test @DisplayName("1. The table has only the token's hash") void storesTheHash() throws SQLException {
  String token = remember(database(), 2);
  assertTrue(rows("SELECT token_hash, member_id FROM remembered").equals(List.of(sha256(token) + ", 2")),
      "After remember(db, 2), the table should have one row, with the sha256 of the returned token and the member's id.");
}

@Test @DisplayName("2. Each token recalls its own member") void recallsEach() throws SQLException {
  String phone = remember(database(), 2);
  String sams = remember(database(), 1);
  String laptop = remember(database(), 2);
  assertFalse(phone.equals(laptop), "Each device should get a new token.");
  assertEquals("ada", recall(database(), phone));
  assertEquals("sam", recall(database(), sams));
  assertEquals("ada", recall(database(), laptop));
}

@Test @DisplayName("2. An unknown token recalls nobody") void unknown() throws SQLException {
  String token = remember(database(), 2);
  assertNull(recall(database(), "' OR '1'='1"));
  assertTrue(recall(database(), sha256(token)) == null, "A hash that was stolen from the table should not work as a token.");
}

@Test @DisplayName("2. A token lasts 30 days") void expires() throws SQLException {
  assertTrue("sam".equals(nameAfter(30 * 24 - 2)), "A token that is nearly 30 days old should still work.");
  assertTrue(nameAfter(30 * 24 + 2) == null, "A token that is 30 days and 2 hours old should give null.");
}
