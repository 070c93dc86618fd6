Page minutesAs(String name, String password) {
  Browser visitor = new Browser();
  visitor.authenticate(name, password);
  return visitor.get("/minutes");
}

Page minutesWith(String header) {
  Browser visitor = new Browser();
  visitor.setHeader("Authorization", header);
  return visitor.get("/minutes");
}

void assertRefused(Page page, String who) {
  assertTrue(page.status() == 401, who + " should get status 401, but gets " + page.status() + ".");
  assertTrue(String.valueOf(page.header("WWW-Authenticate")).startsWith("Basic realm="),
      who + " should get a WWW-Authenticate header that starts with Basic realm=.");
  assertFalse(page.body().contains("rent will"), who + " is refused, but the minutes are sent all the same.");
}

@Test void priyaGetsIn() {
  Page page = minutesAs("priya", "two-trowels");
  assertEquals(200, page.status());
  assertEquals("The rent will go up in March.", page.text());
}

@Test void adaGetsInWithAColonInHerPassword() {
  assertEquals(200, minutesAs("ada", "10:30pm").status());
}

@Test void aStrangerIsAskedForAPassword() {
  assertRefused(new Browser().get("/minutes"), "A request with no Authorization header");
}

@Test void aWrongPasswordIsRefused() {
  assertRefused(minutesAs("priya", "one-trowel"), "A wrong password");
}

@Test void anOddHeaderIsRefused() {
  assertRefused(minutesWith("Basic !!!"), "The header \"Basic !!!\"");
  assertRefused(minutesWith("Basic YWRh"), "A header that holds ada and no colon");
  assertRefused(minutesWith("Magic YWRhOjEwOjMwcG0="), "A header that starts with Magic");
}

@Test void onlyTheExactPairGetsIn() {
  assertRefused(minutesAs("priya", ""), "An empty password");
  assertRefused(minutesAs("", ""), "An empty name and password");
  assertRefused(minutesAs("priya", "two-trowels:"), "A password with a colon after it");
  assertRefused(minutesAs("priya", "two-trowels:x"), "A password with more after a colon");
  assertRefused(minutesAs("priya", "two-trowels "), "A password with a space after it");
  assertRefused(minutesAs("priya", "TWO-TROWELS"), "A password in capitals");
  assertRefused(minutesAs("PRIYA", "two-trowels"), "A name in capitals");
  assertRefused(minutesAs("ada", "two-trowels"), "Another member's password");
}

@Test void aShortOrBrokenHeaderIsRefused() {
  for (String header : List.of("", "Basic", "YWRhOjEwOjMwcG0=", "BasicXYWRhOjEwOjMwcG0=", "NotBasic YWRhOjEwOjMwcG0=", "Basic YWRh!OjEwOjMwcG0=")) {
    assertRefused(minutesWith(header), "The header \"" + header + "\"");
  }
}

@Test void oneMemberDoesNotOpenItForOthers() {
  minutesAs("priya", "two-trowels");
  assertRefused(new Browser().get("/minutes"), "A stranger who comes after Priya");
}
