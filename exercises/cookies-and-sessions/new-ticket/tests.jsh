Page logIn(Browser visitor, String password) {
  return visitor.post("/log-in", "name", "ada", "password", password);
}

@Test void someoneWithNoSessionCanLogIn() {
  assertEquals("Hello, ada", logIn(new Browser(), "quince-jelly").text("h1"));
}

@Test void aWrongPasswordIsStillRefused() {
  assertEquals("Hello, stranger", logIn(new Browser(), "plum-jam").text("h1"));
}

@Test void aPlantedIdIsWorthNothingAfterTheLogIn() {
  Browser thief = new Browser();
  thief.post("/basket", "seed", "leeks");
  Browser ada = new Browser();
  ada.setCookie("JSESSIONID", thief.cookie("JSESSIONID"));
  assertEquals("Hello, ada", logIn(ada, "quince-jelly").text("h1"));
  assertTrue(thief.get("/log-in").text("h1").equals("Hello, stranger"),
      "The thief planted his id in Ada's browser. Now that she has logged in, he is logged in as Ada too.");
}

@Test void theBasketSurvivesTheLogIn() {
  Browser ada = new Browser();
  ada.post("/basket", "seed", "sweet peas");
  logIn(ada, "quince-jelly");
  assertEquals(List.of("sweet peas"), ada.get("/basket").texts("li"));
}

@Test void eachLogInGivesANewId() {
  Browser ada = new Browser();
  logIn(ada, "quince-jelly");
  String before = ada.cookie("JSESSIONID");
  logIn(ada, "quince-jelly");
  assertFalse(before.equals(ada.cookie("JSESSIONID")), "Ada logged in a second time, and her id from before it still works.");
}
