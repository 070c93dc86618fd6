String[] parts() { return printed().strip().split("\\?", 2); }

@Test @DisplayName("The URL still leads to /books")
void path() { assertEquals("https://books.example/books", parts()[0]); }

@Test @DisplayName("The server finds the shelf and the page")
void parameters() {
  assertTrue(parts().length == 2, "The URL has no ?, so it has no query string.");
  List<String> found = Arrays.asList(parts()[1].split("&"));
  assertTrue(
      found.size() == 2 && found.contains("shelf=travel") && found.contains("page=2"),
      "Splitting at each &, the server finds \"" + String.join("\" and \"", found) + "\".");
}
