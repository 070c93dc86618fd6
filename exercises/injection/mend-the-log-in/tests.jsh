@Test @DisplayName("A space is part of a password")
void spaces() throws SQLException {
  assertEquals(false, logIn(database(), "sam", " runner-bean"), "Sam's password has no space before it");
}
