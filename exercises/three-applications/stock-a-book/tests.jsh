Page enter(String author, String pages) {
  return new Browser().get("/books/new")
      .submit("title", "Low Water", "author", author, "shelf", "crime", "pages", pages, "price", "4.35");
}

@Test @DisplayName("1. A price is exact, and in range")
void prices() {
  for (String good : List.of("4.35", "0.01", "999.99", "12", "7.5", "19.99", "0.29", "100")) {
    Optional<BigDecimal> price = price(good);
    assertTrue(price.isPresent() && price.get().compareTo(new BigDecimal(good)) == 0, "price(\"" + good + "\") gave " + price + ".");
  }
  for (String bad : List.of("", "cheap", "0", "-1", "4.355", "1000", "0.00", "0.001", "999.991", "4,35", "4:35", "NaN")) {
    assertEquals(Optional.empty(), price(bad));
  }
}

@Test @DisplayName("2. A book gets its author, old or new")
void authors() {
  enter("Niamh O'Farrow", "210");
  enter("Tove Marchetti", "96");
  assertEquals(List.of("9, Low Water, 3, crime, 210, 4.35", "10, Low Water, 6, crime, 96, 4.35"),
      rows("SELECT * FROM books WHERE id > 8 ORDER BY id"), "These books should be new");
}

@Test @DisplayName("2. A book can have no author")
void anonymous() {
  enter("", "210");
  assertEquals(List.of("NULL"), rows("SELECT author_id FROM books WHERE id > 8"), "This should be the new book's author_id");
}

@Test @DisplayName("3. Autocommit is on again after a success")
void restores() throws SQLException {
  stock(database(), new Book("Low Water", "Tove Marchetti", "crime", 96, BigDecimal.TEN));
  assertTrue(database().getAutoCommit(), "Autocommit is still off. Hand the connection back as it came.");
}

@Test @DisplayName("3. A refused book leaves no author")
void refused() throws SQLException {
  assertThrows(SQLException.class, () -> stock(database(), new Book("Blank", "Tove Marchetti", "crime", 0, BigDecimal.TEN)),
      "A book of 0 pages breaks a CHECK");
  assertEquals(List.of(), rows("SELECT name FROM authors WHERE id > 5"), "No author should be new");
  assertTrue(database().getAutoCommit(), "Autocommit is still off. Hand the connection back as it came.");
}
