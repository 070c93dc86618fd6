Browser sam() {
  Browser sam = new Browser();
  sam.post("/log-in", "name", "sam", "password", "runner-bean");
  return sam;
}

@Test void aMemberReadsAndChangesTheCode() {
  Page gate = sam().get("/gate");
  assertEquals("4471", gate.text("#code"));
  assertEquals("9020", gate.submit("code", "9020").text("#code"));
}

@Test @DisplayName("1. A stranger is sent to the log-in") void strangerSentAway() {
  Browser stranger = new Browser();
  assertEquals("/log-in", stranger.get("/gate").address());
  stranger.get("/home");
  assertEquals("/log-in", stranger.get("/gate").address());
}

@Test @DisplayName("1. A stranger cannot change the code") void strangerCannotChange() {
  assertEquals("/log-in", new Browser().post("/gate", "code", "0000").address());
  assertTrue(sam().get("/gate").text("#code").equals("4471"), "A stranger's POST has changed the code.");
}

@Test @DisplayName("2. Logging out ends the session") void logsOut() {
  Browser sam = sam();
  Browser copy = new Browser();
  copy.setCookie("JSESSIONID", sam.cookie("JSESSIONID"));
  assertEquals("/log-in", sam.get("/gate").press("Log out").address());
  assertFalse(sam.get("/gate").has("#code"), "After logging out, Sam can still see the code.");
  assertFalse(copy.get("/gate").has("#code"), "After logging out, a copy of Sam's cookie still opens the gate.");
}

@Test @DisplayName("2. Logging out with no session does no harm") void logsOutWithoutSession() {
  assertEquals("/log-in", new Browser().post("/log-out").address());
}

@Test @DisplayName("2. Logging out throws the whole session away") void endsTheSession() {
  Browser sam = sam();
  String before = sam.cookie("JSESSIONID");
  sam.post("/log-out");
  sam.get("/home");
  assertFalse(before.equals(sam.cookie("JSESSIONID")), "Sam still has the same session after logging out.");
}
