Page theosPage() {
  Browser obi = new Browser();
  obi.get("/log-in").submit("name", "obi", "password", "open-sesame");
  return obi.get("/messages?name=theo");
}

@Test void sendsInPublic() {
  Page after = theosPage().submit("body", " Who's got <eggs>? ");
  assertEquals("/messages?name=theo", after.address(), "The browser ends up at the wrong address");
  assertEquals("obi wrote: Who's got <eggs>?", after.text(".message"));
  assertEquals("Who's got <eggs>?", value("SELECT body FROM messages WHERE id > 5"), "The stored body is wrong");
}

@Test void sendsInPrivate() {
  assertEquals("obi whispered: Your gate is open.", theosPage().submit("body", "Your gate is open.", "private", "on").text(".message"));
}

@Test void refusesWhatCannotBeSent() {
  Page page = theosPage();
  assertEquals(400, page.submit("body", "  ").status(), "The status is wrong");
  assertEquals(400, page.submit("body", "a".repeat(281)).status(), "The status is wrong");
  assertEquals(400, page.submit("to", "nobody", "body", "Hello?").status(), "The status is wrong");
  page.submit("body", "a".repeat(280));
  assertEquals(List.of("280"), rows("SELECT CHAR_LENGTH(body) FROM messages WHERE id > 5"), "Only a message of 280 characters should have been added");
}

@Test void keepsALineBreak() {
  theosPage().submit("body", "Eggs\r\nFlour");
  assertEquals(List.of("Eggs\nFlour"), rows("SELECT REPLACE(body, '\\r', '') FROM messages WHERE id > 5"), "The stored body is wrong");
}
