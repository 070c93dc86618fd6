Page add(String name, String phone) {
  Page form = new Browser().get("/contacts/add");
  assertEquals("A new contact", form.text("h1"));
  return form.submit("name", name, "phone", phone);
}

List<String> added() {
  return rows("SELECT name, phone FROM contacts WHERE id > 4");
}

@Test @DisplayName("1. A contact is stored, and the list is shown")
void stores() {
  Page list = add(" Ivo D'Arcy ", "01632 960002");
  assertEquals(List.of("Ivo D'Arcy, 01632 960002"), added(), "These rows should be new");
  assertEquals("/contacts", list.address());
  assertTrue(openConnections() == 0, "A connection is still open.");
}

@Test @DisplayName("2. An empty phone is NULL")
void noPhone() {
  add("Ivo", " ");
  assertEquals(List.of("Ivo, NULL"), added(), "These rows should be new");
}

@Test @DisplayName("3. A problem brings the form back")
void refuses() {
  Page form = add(" ", "01632 960002");
  assertEquals(List.of(), added(), "No row should be new");
  assertEquals(400, form.status());
  assertTrue(openConnections() == 0, "A connection is still open.");
  assertEquals("Give a name of up to 60 characters.", form.text("#problem"));
  assertEquals("01632 960002", form.value("phone"));
  assertEquals("A new contact", form.text("h1"));
}
