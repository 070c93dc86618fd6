@Test void keepsEachPacketInOrder() {
  Page page = new Browser().get("/basket").submit("seed", "marrows").submit("seed", "leeks").submit("seed", "marrows");
  assertEquals(List.of("marrows", "leeks", "marrows"), page.texts("li"));
}

@Test @DisplayName("1. Each visitor has their own basket") void ownBasket() {
  Browser ada = new Browser();
  ada.get("/basket").submit("seed", "leeks");
  assertEquals(List.of("marrows"), new Browser().get("/basket").submit("seed", "marrows").texts("li"));
  assertEquals(List.of("leeks"), ada.get("/basket").texts("li"));
}

@Test @DisplayName("2. The basket lasts 20 idle minutes") void timesOut() {
  Browser ada = new Browser();
  ada.get("/basket").submit("seed", "leeks");
  pass(Duration.ofMinutes(20).minusSeconds(5));
  assertTrue(ada.get("/basket").has("li"), "The basket is gone before 20 minutes are over. The time-out is in seconds.");
  pass(Duration.ofMinutes(20).plusSeconds(5));
  assertFalse(ada.get("/basket").has("li"), "The basket is still there after more than 20 idle minutes.");
  assertEquals(List.of("marrows"), ada.get("/basket").submit("seed", "marrows").texts("li"));
}
