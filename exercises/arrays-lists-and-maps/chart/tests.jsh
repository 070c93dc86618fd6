List<String> ranked(Book... books) {
  List<Book> list = new ArrayList<>(List.of(books));
  rank(list);
  return list.stream().map(book -> book.title() + " " + book.sold()).toList();
}

@Test @DisplayName("1. The most sales come first")
void sales() {
  assertEquals(
      List.of("Diary 100", "Poems 20", "Atlas 3"),
      ranked(new Book("Poems", 20), new Book("Atlas", 3), new Book("Diary", 100)));
}

@Test @DisplayName("2. Equal sales go by title")
void ties() {
  assertEquals(
      List.of("Maps 9", "Atlas 4", "Diary 4", "Poems 4"),
      ranked(new Book("Diary", 4), new Book("Poems", 4), new Book("Maps", 9), new Book("Atlas", 4)));
}
