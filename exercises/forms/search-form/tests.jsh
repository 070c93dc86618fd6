Page form() {
  return new Browser().get("/search");
}

@Test void startsEmptyWithAButton() {
  assertEquals("", form().value("word"));
  assertTrue(form().has("form button:not([type=button], [type=reset]), form input[type=submit]"), "The form needs a button that sends it.");
}

@Test void findsPostsAtAnAddressOfTheirOwn() {
  Page results = form().submit("word", "rhubarb");
  assertTrue(results.address().contains("word=rhubarb"), "The word must be in the address. Which method puts it there?");
  assertEquals(List.of("Free rhubarb"), results.texts(".found"));
}

@Test void keepsTheWordInTheField() {
  assertEquals("beer traps", form().submit("word", "beer traps").value("word"));
}

@Test void stillEscapesTheTitles() throws SQLException {
  database().createStatement().execute("INSERT INTO posts (member_id, title) VALUES (1, 'Peas <b>again')");
  assertEquals(List.of("Peas <b>again"), form().submit("word", "peas").texts(".found"));
}
