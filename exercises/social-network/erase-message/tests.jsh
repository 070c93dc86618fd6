Page theosPage() {
  return new Browser().get("/log-in").submit("name", "theo", "password", "open-sesame").click("Messages");
}

List<String> left() {
  return rows("SELECT id FROM messages ORDER BY id");
}

@Test void erasesWhatYouReceivedOrWrote() {
  Page page = theosPage();
  assertEquals("/messages", page.press("Erase", "id", 5).address(), "The browser ends up at the wrong address");
  assertEquals(List.of("1", "2", "3", "4"), left(), "Theo received message 5. The ids that are left are wrong");
  page.press("Erase", "id", 1);
  assertEquals(List.of("2", "3", "4"), left(), "Theo wrote message 1. The ids that are left are wrong");
}

@Test void erasesNothingElse() {
  Page page = theosPage();
  for (String id : List.of("2", "99", "1x", "99999999999")) {
    assertEquals(404, page.press("Erase", "id", id).status(), "Theo sent this. The status is wrong");
  }
  assertEquals(5, left().size(), "The number of messages should not change");
}

@Test void isForMembersOnly() {
  assertEquals("/log-in", new Browser().post("/erase", "id", 1).address(), "A stranger must be sent to log in");
}

@Test @Tag("hidden") void erasesNothingOnAGet() {
  Browser theo = new Browser();
  theo.get("/log-in").submit("name", "theo", "password", "open-sesame");
  theo.get("/erase?id=5");
  assertEquals(5, left().size(), "A GET has no token, and must erase nothing. The number of messages is wrong");
}
