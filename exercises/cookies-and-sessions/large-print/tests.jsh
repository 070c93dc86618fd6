@Test void aNewVisitorHasNormalPrint() {
  assertEquals("normal", new Browser().get("/settings").text("#size"));
}

@Test void eachVisitorGetsTheirOwnChoice() {
  Browser ada = new Browser();
  Page page = ada.get("/settings").press("Large");
  assertEquals("large", page.text("#size"));
  assertEquals("large", ada.cookie("size"));
  assertEquals("normal", new Browser().get("/settings").text("#size"));
  assertEquals("normal", ada.get("/settings").press("Normal").text("#size"));
}

@Test void theChoiceOutlastsClosingTheBrowser() {
  Browser ada = new Browser();
  ada.get("/settings").press("Large");
  ada.restart();
  assertEquals("large", ada.get("/settings").text("#size"));
}

@Test void theChoiceLastsThirtyDays() {
  Browser ada = new Browser();
  Browser sam = new Browser();
  ada.get("/settings").press("Large");
  sam.get("/settings").press("Large");
  pass(Duration.ofDays(30).minusMinutes(1));
  assertTrue(ada.get("/settings").text("#size").equals("large"), "The choice is forgotten before 30 days are over.");
  pass(Duration.ofMinutes(2));
  assertTrue(sam.get("/settings").text("#size").equals("normal"), "The cookie is still there after 30 days.");
}

@Test void anotherCookieThatSaysLargeDoesNotCount() {
  Browser ada = new Browser();
  ada.setCookie("marrow", "large");
  assertEquals("normal", ada.get("/settings").text("#size"));
}

@Test void aCookieThatSaysHugeCountsAsNormal() {
  Browser ada = new Browser();
  ada.setCookie("size", "huge");
  assertEquals("normal", ada.get("/settings").text("#size"));
}
