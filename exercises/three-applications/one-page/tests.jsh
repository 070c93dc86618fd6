void gives(String words, String sort, int page, String expected) throws SQLException {
  Results results = search(database(), words, sort, page);
  List<String> recipes = new ArrayList<>();
  for (Recipe recipe : results.recipes()) {
    recipes.add(recipe.title() + " " + recipe.minutes());
  }
  assertEquals(expected, "page " + results.page() + " of " + results.pages() + ": " + recipes,
      "The call is search(db, \"%s\", \"%s\", %d)".formatted(words, sort, page));
}

@Test @DisplayName("1. The words choose the recipes")
void words() throws SQLException {
  gives("garlic", "title", 1, "page 1 of 1: [Egg fried rice 15, Garlic mushrooms 15, Lemon chicken 60]");
  gives("rice garlic", "title", 2, "page 2 of 2: [Lemon rice pudding 90]");
  gives("shepherd's", "title", 1, "page 1 of 1: [Shepherd's pie 75]");
  gives("lemon -chicken", "title", 1, "page 1 of 1: [Lemon chicken 60, Lemon rice pudding 90]");
  gives(" ", "title", 3, "page 3 of 3: [Shepherd's pie 75, Veggie noodles 20]");
}

@Test @DisplayName("2. They are sorted before they are paged")
void sorted() throws SQLException {
  gives("", "minutes", 1, "page 1 of 3: [Egg fried rice 15, Garlic mushrooms 15, Veggie noodles 20]");
  gives("", "MINUTES", 3, "page 3 of 3: [Shepherd's pie 75, Veggie noodles 20]");
  gives("", "minutes DESC -- ", 3, "page 3 of 3: [Shepherd's pie 75, Veggie noodles 20]");
  database().createStatement().executeUpdate("UPDATE recipes SET minutes = 5");
  gives("", "minutes", 1, "page 1 of 3: [Leek and potato soup 5, Egg fried rice 5, Lemon rice pudding 5]");
}

@Test @DisplayName("3. The page is kept in range")
void range() throws SQLException {
  gives("", "minutes", 9, "page 3 of 3: [Lemon rice pudding 90, Liquorice ice cream 240]");
  gives("ice", "title", 0, "page 1 of 1: [Liquorice ice cream 240]");
  gives("dragon", "title", 2, "page 1 of 1: []");
}
