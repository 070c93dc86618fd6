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
}

@Test @DisplayName("Each name comes once, in order")
void several() throws SQLException {
  database().createStatement().executeUpdate("UPDATE orders SET placed = '2025-01-01'");
  on("2025-01-31", "Dmitri Achebe", "Hana Whitlow", "Rosa D'Amato", "Sam Tennant");
}
