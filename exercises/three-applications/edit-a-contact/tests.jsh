Page form(int id) {
  return new Browser().get("/contacts/edit?id=" + id);
}

List<String> okoros() {
  return rows("SELECT * FROM contacts WHERE id IN (1, 4) ORDER BY id");
}

@Test @DisplayName("1. The form is filled in")
void filled() {
  assertEquals("Bell & Sons, plumbers", form(2).value("name"));
  assertEquals("07700 900253", form(4).value("phone"));
}

@Test @DisplayName("2. Saving changes that contact alone")
void saves() {
  assertEquals("/contacts", form(4).submit("name", " Wen O'Neill ", "phone", " ").address());
  assertEquals(List.of("1, Wen Okoro, 01632 960411", "4, Wen O'Neill, NULL"), okoros(), "Contact 4 was edited");
  form(1).submit("phone", "999");
  assertEquals("999", value("SELECT phone FROM contacts WHERE id = 1"), "Contact 1 was given a new phone");
  assertTrue(openConnections() == 0, "A connection is still open.");
}

@Test @DisplayName("3. A problem keeps what was typed")
void refuses() {
  List<String> before = okoros();
  Page again = form(1).submit("name", "", "phone", "999");
  assertEquals(before, okoros(), "Nothing should change");
  assertEquals(400, again.status());
  assertTrue(openConnections() == 0, "A connection is still open.");
  assertEquals("Give a name of up to 60 characters.", again.text("#problem"));
  assertEquals("999", again.value("phone"));
}

@Test @DisplayName("4. An unknown contact is a 404")
void unknown() throws SQLException {
  assertEquals(404, form(99).status());
  assertEquals(404, new Browser().get("/contacts/edit").status());
  Page open = form(3);
  database().createStatement().executeUpdate("DELETE FROM contacts WHERE id = 3");
  assertEquals(404, open.submit("phone", "999").status(), "Contact 3 was deleted while its form was open");
}
