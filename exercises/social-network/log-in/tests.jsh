Browser visitor = new Browser();

Page logIn(String name, String password) {
  return visitor.get("/log-in").submit("name", name, "password", password);
}

@Test void letsAMemberIn() {
  assertEquals("Hello, mina", logIn("MINA", "open-sesame").text("h1"));
  assertEquals("Meet your neighbours", new Browser().get("/").text("h1"), "Another visitor must still be a stranger");
}

@Test void keepsOthersOut() {
  for (String name : List.of("mina", "nobody")) {
    Page refused = logIn(name, "open-barley");
    assertEquals("The name or the password is wrong.", refused.text(".problem"));
    assertEquals(400, refused.status(), "The status is wrong");
    assertEquals("Meet your neighbours", visitor.get("/").text("h1"), "A failed log-in must not log anyone in");
  }
}

@Test void renewsTheSession() {
  String token = visitor.get("/log-in").value("token");
  Browser thief = new Browser();
  thief.setCookie("JSESSIONID", visitor.cookie("JSESSIONID"));
  assertEquals("Hello, theo", logIn("theo", "open-sesame").text("h1"));
  assertFalse(thief.get("/").text("h1").contains("theo"), "Someone who knew the session's id before the log-in is now logged in too.");
  assertFalse(token.equals(visitor.get("/log-in").value("token")), "The token is the same as before the log-in.");
}

@Test void takesThePasswordAsItWasTyped() {
  assertEquals(400, logIn("mina", " open-sesame ").status(), "With spaces at its ends, it is another password. The status is wrong");
}
