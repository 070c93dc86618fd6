Page join(String name, String password) {
  return new Browser().get("/sign-up").submit("name", name, "password", password);
}

@Test void addsAMember() {
  Page after = join("flat90z", "8letters");
  assertEquals(List.of(), after.texts(".problem"), "This sign-up is fine, and should show no problem");
  assertTrue(after.address().startsWith("/?joined"), "After a sign-up, redirect to /?joined.");
  String stored = value("SELECT password_hash FROM members WHERE name = 'flat90z'");
  assertTrue(stored != null, "There is no row for the new member. Was the INSERT executed?");
  assertTrue(verify("8letters", stored), "The new row does not hold the hash of the password.");
}

@Test void checksTheName() {
  for (String name : List.of("jo", "Wren", "a b c", "kit ", "a_b", "a-b", "zoë", "seventeenletters1")) {
    assertEquals("A name has 3 to 16 small letters or digits.", join(name, "short").text(".problem"));
  }
  join("kit", "long enough");
  join("sixteenletters16", "long enough");
  assertEquals(List.of("kit", "sixteenletters16"), rows("SELECT name FROM members WHERE id > 5 ORDER BY id"), "The new members are wrong");
}

@Test void checksThePassword() {
  assertEquals("A password has at least 8 characters.", join("kit", "7letter").text(".problem"));
  assertEquals("5", value("SELECT COUNT(*) FROM members"), "The number of members should not change");
}

@Test void refusesATakenName() {
  Page again = join("mina", "long enough");
  assertEquals("That name is taken.", again.text(".problem"));
  assertEquals(400, again.status(), "The status is wrong");
}

@Test void hashesThePasswordAsItWasTyped() {
  assertEquals(List.of(), join("kit", " ".repeat(8)).texts(".problem"), "Eight spaces are eight characters");
  join("007", " Sesame ");
  String stored = value("SELECT password_hash FROM members WHERE name = '007'");
  assertTrue(stored != null && verify(" Sesame ", stored), "007 signed up with the password \" Sesame \", and the table has no hash of just that text.");
}
