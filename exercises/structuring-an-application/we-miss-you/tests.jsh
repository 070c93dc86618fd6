import java.time.LocalDate;

void on(String day, String... names) throws SQLException {
  assertEquals(List.of(names), missed(database(), LocalDate.parse(day)), "Today is " + day);
}

@Test @DisplayName("The card is due on the thirtieth day alone")
void thirtieth() throws SQLException {
  on("2025-05-01", "Rosa D'Amato");
  on("2025-04-30");
  on("2025-05-02");
  on("2025-06-08", "Hana Whitlow");
}

@Test @DisplayName("Only the latest order counts")
void latest() throws SQLException {
  on("2025-04-02");
  database().createStatement().executeUpdate("INSERT INTO orders VALUES (8, 3, 1, 1, '2024-12-01')");
  assertEquals(List.of("Rosa D'Amato"), missed(database(), LocalDate.parse("2025-05-01")),
      "Today is 2025-05-01, and an old order of Rosa's has been entered late, with the highest id");
}

@Test @DisplayName("Each name comes once, in order")
void several() throws SQLException {
  database().createStatement().executeUpdate("UPDATE orders SET placed = '2025-01-01'");
  on("2025-01-31", "Dmitri Achebe", "Hana Whitlow", "Rosa D'Amato", "Sam Tennant");
}
