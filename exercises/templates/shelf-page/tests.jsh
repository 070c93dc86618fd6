@Test void namesTheShelf() {
  assertEquals("The travel shelf", new Browser().get("/shelf", "name", "travel").text("h1"));
}

@Test void listsItsBooksByTitle() {
  assertEquals(
      List.of("A Witness at Noon, 288 pages", "Nobody Locks the Mill, 404 pages", "The Ninth Ferry, 312 pages"),
      new Browser().get("/shelf", "name", "crime").texts("li"));
}

@Test void leavesTheEscapingToTheView() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO books VALUES (9, 'Salt & Smoke', 3, 'fish', 90, 5)");
  assertEquals(List.of("Salt & Smoke, 90 pages"), new Browser().get("/shelf", "name", "fish").texts("li"));
}

@Test void anUnknownShelfIsNotFound() {
  assertEquals(404, new Browser().get("/shelf", "name", "poet's corner").status());
}

@Test void noNameIsNotFound() {
  assertEquals(404, new Browser().get("/shelf").status());
}

@Test @Tag("hidden") void keepsTheNameAsItWasAskedFor() {
  Page page = new Browser().get("/shelf", "name", "Travel");
  // The task does not say whether capitals matter in finding the shelf.
  if (page.status() != 404) {
    assertEquals("The Travel shelf", page.text("h1"));
  }
}
