@Test @DisplayName("1. The first name makes the file")
void first() throws Exception {
  Path book = Path.of("new-book.txt");
  sign(book, "Rosa");
  assertTrue(Files.exists(book), "The file that was passed in does not exist.");
  assertEquals("Rosa\n", Files.readString(book).replace("\r", ""));
}

@Test @DisplayName("2. Earlier names stay")
void kept() throws Exception {
  Path book = Files.writeString(Path.of("old-book.txt"), "Sam\nYusuf\n");
  sign(book, "Sam");
  assertEquals(List.of("Sam", "Yusuf", "Sam"), Files.readAllLines(book));
}

@Test @DisplayName("3. Signing a book of two names gives 3, and then 4")
void count() throws Exception {
  Path book = Files.writeString(Path.of("busy-book.txt"), "Sam\nYusuf\n");
  assertEquals(3, sign(book, "Hana Whitlow"));
  assertEquals(4, sign(book, "Dmitri"));
}

@Test @DisplayName("1 and 3. Every line ends with \\n and counts, from an empty file on")
void exact() throws Exception {
  Path book = Files.writeString(Path.of("empty-book.txt"), "");
  assertEquals(1, sign(book, "Zoë"));
  assertEquals(2, sign(book, "Zoë"));
  assertEquals(3, sign(book, "Al"));
  assertEquals("Zoë\nZoë\nAl\n", Files.readString(book).replace("\r", ""));
  assertEquals(1, sign(Path.of("second-book.txt"), "Al"), "This is another book, which had no file");
}
