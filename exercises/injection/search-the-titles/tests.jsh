@Test @DisplayName("A %, _ or \\ means only itself")
void special() throws SQLException {
  database().createStatement().executeUpdate(
      "INSERT INTO posts (member_id, title) VALUES (1, '50% off twine'), (1, '50 leeks'), (2, 'See plot_map'), (2, 'Hoe\\\\rake')");
  assertEquals(List.of("50% off twine"), search(database(), "50%"));
  assertEquals(List.of("See plot_map"), search(database(), "PLOT_"));
  assertEquals(List.of("50 leeks"), search(database(), "0 "));
  assertEquals(List.of("See plot_map"), search(database(), "_"));
  assertEquals(List.of("Hoe\\rake"), search(database(), "\\r"));
}

@Test @DisplayName("Other signs mean only themselves too")
void signs() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO posts (member_id, title) VALUES (1, 'Beans! (a|b) [#1] ^.^')");
  for (String text : List.of("s!", "(a|", "[#", "^.^")) {
    assertEquals(List.of("Beans! (a|b) [#1] ^.^"), search(database(), text));
  }
}
