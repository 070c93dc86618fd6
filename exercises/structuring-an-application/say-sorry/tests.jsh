Page broken() throws SQLException {
  database().createStatement().executeUpdate("DROP TABLE posts");
  return new Browser().get("/latest");
}

@Test @DisplayName("The page still works on a good day")
void works() {
  Page page = new Browser().get("/latest");
  page.expect("p", "The newest post is number 6.");
  assertEquals(200, page.status());
}

@Test @DisplayName("1. A fault gives an apology and status 500")
void apologises() throws SQLException {
  Page page = broken();
  assertEquals(500, page.status(), "The table posts was missing");
  assertTrue(page.text().contains("Sorry"), "The page does not say Sorry.");
}

@Test @DisplayName("2. The visitor sees no details")
void discreet() throws SQLException {
  Page page = broken();
  String details = assertThrows(SQLException.class, () -> database().createStatement().execute("SELECT id FROM posts")).getMessage();
  for (String secret : List.of(details, "Exception", "forum.posts", "42S02", "1146")) {
    assertFalse(page.text().contains(secret) || page.body().contains(secret), "The visitor can read: " + page.body().strip());
  }
}

@Test @DisplayName("3. The log gets the details")
void logs() throws SQLException {
  PrintStream usual = System.err;
  ByteArrayOutputStream log = new ByteArrayOutputStream();
  System.setErr(new PrintStream(log, true));
  try {
    broken();
  } finally {
    System.setErr(usual);
  }
  assertTrue(log.toString().contains("SQLSyntaxErrorException"), "The exception itself is not in the log.");
}
