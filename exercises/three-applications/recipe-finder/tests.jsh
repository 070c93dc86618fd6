@Test @DisplayName("A first visit shows the first page, by title")
void first() {
  Page page = new Browser().get("/recipes");
  assertEquals(List.of("Egg fried rice", "Garlic mushrooms", "Leek and potato soup"), page.texts(".dish"));
  assertEquals("title", page.value("sort"), "The view should get the attribute sort");
}

@Test @DisplayName("Sorting and paging keep the search")
void journey() {
  Page found = new Browser().get("/recipes").submit("q", "potato garlic");
  assertEquals("potato garlic", found.value("q"), "The view should get the attribute words");
  assertEquals(List.of("Lemon chicken"), found.click("Next").texts(".dish"));
  Page quickest = new Browser().get("/recipes", "q", "lemon noodles soup").click("Minutes");
  assertEquals(List.of("Veggie noodles", "Leek and potato soup", "Lemon chicken"), quickest.texts(".dish"));
  assertEquals("minutes", quickest.click("Next").value("sort"));
}

@Test @DisplayName("A mangled address gets the defaults")
void mangled() {
  for (String page : List.of("two", "", "99999999999")) {
    assertEquals("Page 1 of 3", new Browser().get("/recipes", "page", page).text("#place"));
  }
  for (String sort : List.of("price", "minutes desc", "min")) {
    assertEquals("title", new Browser().get("/recipes", "sort", sort).value("sort"), "The view should get the sort that was really used");
  }
}
