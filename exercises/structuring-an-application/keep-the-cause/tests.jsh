StoreException fault() throws SQLException {
  Connection db = database();
  db.close();
  return assertThrows(StoreException.class, () -> join(db, "beatrix", "77d0e3"), "The connection was closed");
}

@Test @DisplayName("1. A free name is added, and a taken one is not")
void everyday() throws SQLException {
  assertEquals(true, join(database(), "beatrix", "77d0e3"));
  assertEquals("77d0e3", value("SELECT password FROM members WHERE name = 'beatrix'"));
  assertEquals(false, join(database(), "ada", "9f2c41"));
}

@Test @DisplayName("2. A fault is thrown with its cause")
void cause() throws SQLException {
  assertTrue(fault().getCause() instanceof SQLException, "The StoreException does not have the SQLException as its cause.");
}

@Test @DisplayName("3. The message names the member, and keeps the secret")
void message() throws SQLException {
  String message = String.valueOf(fault().getMessage());
  assertTrue(message.contains("beatrix"), "The message does not say who was being added: " + message);
  assertFalse(message.contains("77d0e3"), "The message gives the password away: " + message);
}

@Test @DisplayName("1. A taken name keeps its password, and a name may have an apostrophe")
void untouched() throws SQLException {
  assertEquals(false, join(database(), "o'neill", "9f2c41"));
  assertEquals("late-frost", value("SELECT password FROM members WHERE id = 3"));
  assertEquals(true, join(database(), "d'arcy", "9f2c41"));
}

@Test @DisplayName("2. A row that breaks another rule is a fault too")
void otherRule() throws SQLException {
  Connection db = database();
  Throwable cause = assertThrows(StoreException.class, () -> join(db, "beatrix", null), "The password was null").getCause();
  assertTrue(cause instanceof SQLException refusal && refusal.getErrorCode() == 1048, "The cause is not MySQL's own exception.");
  assertThrows(StoreException.class, () -> join(db, "b".repeat(31), "77d0e3"), "The name was too long");
}
