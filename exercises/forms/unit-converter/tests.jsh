Browser visitor = new Browser();

Page convert(String amount, String from, String to) {
  return visitor.get("/convert").submit("amount", amount, "from", from, "to", to);
}

@Test @DisplayName("1. A first visit") void starts() {
  Page first = visitor.get("/convert");
  assertEquals("miles", first.value("from"), "The list named from starts wrong");
  assertEquals("km", first.value("to"), "The list named to starts wrong");
  assertEquals("", String.join("", first.texts("#result")), "There should be no result yet");
  assertEquals(200, first.status(), "The status is wrong");
}

@Test @DisplayName("2. The result") void converts() {
  assertEquals("12.00 miles is 19.31 km", convert("12", "miles", "km").text("#result"));
  assertEquals("2.50 metres is 8.20 feet", convert("2.5", "metres", "feet").text("#result"));
  assertEquals("0.00 km is 0.00 miles", convert("0", "km", "miles").text("#result"));
}

@Test @DisplayName("3. The form remembers") void remembers() {
  for (String amount : List.of("7", "seven")) {
    Page again = convert(amount, "feet", "metres");
    assertEquals(List.of(amount, "feet", "metres"), List.of(again.value("amount"), again.value("from"), again.value("to")));
  }
}

@Test @DisplayName("4. A bad amount") void refusesAnAmount() {
  for (String amount : List.of("ten", "", "Infinity", "-Infinity", "NaN")) {
    Page refused = convert(amount, "km", "miles");
    assertEquals("Type a number.", refused.text("#result"));
    assertEquals(400, refused.status(), "The status is wrong");
  }
}

@Test @DisplayName("4. A bad unit") void refusesAUnit() {
  for (String query : List.of("from=leagues&to=km", "from=km")) {
    Page refused = visitor.get("/convert?amount=1&" + query);
    assertEquals("Choose two units.", refused.text("#result"));
    assertEquals(400, refused.status(), "The status is wrong");
  }
}

@Test @DisplayName("4. A bad amount comes before a bad unit") void refusesTheAmountFirst() {
  assertEquals("Type a number.", visitor.get("/convert?amount=ten&from=leagues").text("#result"));
}

@Test @DisplayName("1. Both lists offer every unit") void offersEveryUnit() {
  for (String unit : List.of("km", "miles", "metres", "feet")) {
    Page again = convert("1", unit, unit);
    assertEquals(List.of(unit, unit), List.of(again.value("from"), again.value("to")));
  }
}
