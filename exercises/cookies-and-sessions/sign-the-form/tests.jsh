void assertRefused(Browser ada, Page reply, String forgery) {
  assertTrue(reply.status() == 403, forgery + " should get status 403, but gets " + reply.status() + ".");
  assertTrue(ada.get("/address").text("#address").equals("the shed"), forgery + " has changed the address.");
}

@Test void herOwnFormWorks() {
  assertEquals("2 Mill Lane", new Browser().get("/address").submit("address", "2 Mill Lane").text("#address"));
}

@Test @DisplayName("1. A form in another tab keeps working") void otherTab() {
  Browser ada = new Browser();
  Page firstTab = ada.get("/address");
  Page secondTab = ada.get("/address");
  assertTrue(firstTab.submit("address", "2 Mill Lane").status() == 200,
      "Ada opened the form twice, and sent the first one. It was refused.");
  assertTrue(secondTab.submit("address", "3 Mill Lane").status() == 200,
      "Ada opened the form twice, and sent both. The second was refused.");
}

@Test @DisplayName("2. A form with no token is refused") void noToken() {
  Browser ada = new Browser();
  ada.get("/address");
  assertRefused(ada, ada.post("/address", "address", "the forger"), "A POST with no token");
}

@Test @DisplayName("2. The forger's own token is refused") void otherToken() {
  String his = new Browser().get("/address").value("token");
  Browser ada = new Browser();
  ada.get("/address");
  assertRefused(ada, ada.post("/address", "address", "the forger", "token", his), "A POST with another visitor's token");
}

@Test @DisplayName("2. A session with no token accepts nothing") void neitherHasOne() {
  Browser ada = new Browser();
  assertRefused(ada, ada.post("/address", "address", "the forger"), "A POST with no token, before the form was ever opened,");
}

@Test @DisplayName("2. Only exactly the right token is accepted") void padded() {
  Browser ada = new Browser();
  String token = ada.get("/address").value("token");
  assertRefused(ada, ada.post("/address", "address", "the forger", "token", token + " "), "A POST with a space after the token");
}
