Page logIn(Browser visitor, String name, String password) {
  return visitor.get("/log-in").submit("name", name, "password", password);
}

@Test void theRightPasswordLeadsHome() {
  Page page = logIn(new Browser(), "o'neill", "late-frost");
  assertEquals("/home", page.address());
  assertEquals("Hello, o'neill", page.text("h1"));
}

@Test void theNameComesFromTheTable() {
  assertEquals("Hello, sam", logIn(new Browser(), "SAM", "runner-bean").text("h1"));
}

@Test void aWrongPasswordLogsNobodyIn() {
  Browser visitor = new Browser();
  assertEquals("Wrong name or password.", logIn(visitor, "sam", "quince-jelly").text("#error"));
  assertTrue(logIn(visitor, "sam", " runner-bean ").has("#error"), "With spaces at its ends, it is another password.");
  assertEquals("Hello, stranger", visitor.get("/home").text("h1"));
}

@Test void anUnknownNameGetsTheSameErrorOnce() {
  Browser visitor = new Browser();
  assertEquals("Wrong name or password.", logIn(visitor, "zed", "runner-bean").text("#error"));
  assertFalse(visitor.get("/log-in").has("#error"), "The error is still there on the next visit. It belongs to the request.");
}
