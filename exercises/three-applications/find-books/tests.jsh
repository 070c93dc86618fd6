void finds(String text, String shelf, int maxPounds, String... titles) throws SQLException {
  assertEquals(List.of(titles), find(database(), text, shelf, maxPounds));
}

@Test @DisplayName("Each condition works by itself")
void alone() throws SQLException {
  finds("ferry", "", 0, "The Ninth Ferry");
  finds("O'Farrow", "", 0, "Bread for Beginners", "One Pan, Six Friends");
  finds("", "crime", 0, "A Witness at Noon", "Nobody Locks the Mill", "The Ninth Ferry");
  finds("", "", 1);
}

@Test @DisplayName("A book with no author is found")
void anonymous() throws SQLException {
  finds("old", "", 0, "Old Tales of the Fens", "Walking the Old Canal");
  assertEquals(8, find(database(), "", "", 0).size(), "This many books should be found");
}

@Test @DisplayName("The conditions all apply at once")
void together() throws SQLException {
  finds("", "travel", 13, "Slow Trains East", "Walking the Old Canal");
  finds("old", "travel", 0, "Walking the Old Canal");
  finds("Aldersey", "crime", 10, "The Ninth Ferry");
  finds("Aldersey", "travel", 0);
}

@Test @DisplayName("Nothing can be injected")
void hostile() throws SQLException {
  finds("", "' OR '1'='1", 0);
  finds("') OR TRUE -- ", "", 0);
}

@Test @DisplayName("The text is in the title or in the name, and the shelf is named in full")
void whole() throws SQLException {
  finds("Ferry Marit", "", 0);
  finds("FerryMarit", "", 0);
  finds("", "cri", 0);
}

@Test @DisplayName("Two books can have the same title")
void twice() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO books VALUES (9, 'The Ninth Ferry', 2, 'travel', 90, 5)");
  finds("ferry", "", 0, "The Ninth Ferry", "The Ninth Ferry");
}
