Browser visitor = new Browser();

Page book(String name, String seats) {
  return visitor.get("/seats").submit("name", name, "seats", seats);
}

@Test void thanksForAGoodBooking() {
  assertEquals("Thank you, Mina", book("Mina", "1").text("h1"));
  assertEquals("Thank you, Theo", book("Theo", "6").text("h1"));
}

@Test void refusesABadNumber() {
  for (String seats : List.of("0", "7", "two")) {
    assertEquals(List.of("Book from 1 to 6 seats."), book("Mina", seats).texts(".problem"));
  }
}

@Test void reportsBothProblems() {
  List<String> both = List.of("Tell us your name.", "Book from 1 to 6 seats.");
  assertEquals(both, book("  ", "").texts(".problem"));
  assertEquals(both, visitor.post("/seats").texts(".problem"));
}

@Test void showsTheFormAgainAsItWas() {
  Page again = book("Mina", "tow");
  assertEquals(400, again.status(), "The status is wrong");
  assertEquals("Mina", again.value("name"));
  assertEquals("tow", again.value("seats"));
  assertFalse(again.text().contains("Thank you"), "A booking with a problem must not be thanked for.");
}
