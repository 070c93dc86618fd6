List<String> left() {
  return rows("SELECT id FROM contacts ORDER BY id");
}

@Test @DisplayName("1. A GET only asks")
void asks() {
  Page question = new Browser().get("/contacts/delete?id=3");
  assertEquals(List.of("1", "2", "3", "4"), left(), "These ids should be left");
  assertEquals("Delete Maeve O'Dwyer?", question.text("h1"));
  assertEquals(404, new Browser().get("/contacts/delete?id=99").status());
}

@Test @DisplayName("2. The button deletes that contact alone")
void deletes() {
  Page list = new Browser().get("/contacts/delete?id=4").press("Yes, delete");
  assertEquals(List.of("1", "2", "3"), left(), "These ids should be left");
  assertEquals("/contacts", list.address());
}

@Test @DisplayName("3. A second click does no harm")
void twice() {
  Page question = new Browser().get("/contacts/delete?id=2");
  question.press("Yes, delete");
  assertEquals("/contacts", question.press("Yes, delete").address(), "The button was pressed twice");
}
