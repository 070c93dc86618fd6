void imports(String text, int badLine, String... prices) throws Exception {
  Path file = Path.of("prices.csv");
  Files.writeString(file, text);
  String about = "The file's lines are " + text.lines().toList();
  assertEquals(badLine, importPrices(database(), file), about);
  assertEquals(List.of(prices), rows("SELECT price FROM books WHERE id IN (1, 2, 4) ORDER BY id"),
      about + ", so books 1, 2 and 4 should cost this");
}

@Test @DisplayName("1. Good lines set the prices, however often")
void good() throws Exception {
  imports("4,1275\n", 0, "8.99", "16.50", "12.75");
  imports("1,1\n4,1275\n", 0, "0.01", "16.50", "12.75");
}

@Test @DisplayName("2. One bad line changes nothing")
void bad() throws Exception {
  for (String line : List.of("99,500", "4,cheap", "4", "4,12,50", "4,0", "4,-5", "4,12.50", "4,", ",500", "x,500", "4x,500", "99999999999,500")) {
    imports("1,950\n" + line + "\n2,x\n", 2, "8.99", "16.50", "13.00");
  }
}

@Test @DisplayName("3. Blank lines are skipped, and counted")
void blank() throws Exception {
  imports("\n1,950\n\n99,1\n", 4, "8.99", "16.50", "13.00");
  imports("  \n4,0", 2, "8.99", "16.50", "13.00");
  imports("1,950\n\n", 0, "9.50", "16.50", "13.00");
}

@Test @DisplayName("The connection is handed back as it came")
void handedBack() throws Exception {
  Files.writeString(Path.of("prices.csv"), "1,950\n");
  importPrices(database(), Path.of("prices.csv"));
  assertTrue(database().getAutoCommit(), "Autocommit is still off, so the caller's next change would be lost.");
}

@Test @DisplayName("1. A file can be empty, repeat a book, or give the price that a book has")
void unusual() throws Exception {
  imports("", 0, "8.99", "16.50", "13.00");
  imports("1,899\n2,100\n2,1999\n4,29", 0, "8.99", "19.99", "0.29");
}

@Test @DisplayName("The same holds after a bad line")
void handedBackAfterBadLine() throws Exception {
  for (String line : List.of("99,500", "4,cheap", "4,0", "4")) {
    imports(line + "\n1,950\n", 1, "8.99", "16.50", "13.00");
    assertTrue(database().getAutoCommit(), "After the line " + line + ", autocommit is still off.");
  }
}
