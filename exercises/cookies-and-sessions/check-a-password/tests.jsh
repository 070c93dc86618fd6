@Test void theRightPasswordMatches() {
  assertTrue(matches("runner-bean", hash("runner-bean")),
      "The right password should match. hash picks a new salt each time, so use the one that was stored.");
}

@Test void anotherPasswordDoesNot() {
  assertFalse(matches("Runner-bean", hash("runner-bean")), "Runner-bean should not match the hash of runner-bean.");
}

@Test void theStoredTextIsNotItselfAPassword() {
  String stored = hash("runner-bean");
  assertFalse(matches(stored, stored), "A thief who types in the stored text should not get in.");
}

@Test void aPasswordStoredWithFewerRoundsMatches() {
  assertTrue(matches("late-frost", "250:00ff:" + stretch("late-frost", "00ff", 250)),
      "The right password should match a text that starts with 250:.");
}

@Test void nothingMatchesALockedAccount() {
  assertFalse(matches("!", "!"), "Nothing should match a locked account.");
}

@Test void aPasswordStoredWithMoreRoundsMatches() {
  assertTrue(matches("late-frost", "10000:00ff:" + stretch("late-frost", "00ff", 10000)),
      "The right password should match a text that starts with 10000:.");
}

@Test void aSpaceIsPartOfAPassword() {
  assertFalse(matches(" runner-bean ", hash("runner-bean")), "With spaces at its ends, it is another password.");
}
