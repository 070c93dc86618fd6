void move(int id, String town) throws SQLException {
  PreparedStatement update = database().prepareStatement("UPDATE members SET town = ? WHERE id = " + id);
  update.setString(1, town);
  update.executeUpdate();
}

@Test @DisplayName("The others in the same town are found")
void ordinary() throws SQLException {
  assertEquals(List.of("priya"), neighbours(database(), 1));
  assertEquals(List.of(), neighbours(database(), 3));
  assertEquals(List.of(), neighbours(database(), 99));
  move(2, "Ludlow");
  assertEquals(List.of("ada", "sam"), neighbours(database(), 4), "Ada has moved to Ludlow");
}

@Test @DisplayName("A town cannot inject SQL")
void hostile() throws SQLException {
  for (String town : List.of("' UNION SELECT password FROM members -- ", "\\' OR TRUE -- ")) {
    move(4, town);
    assertEquals(List.of(), neighbours(database(), 4), "Member 4 gave her town as " + town);
  }
}

@Test @DisplayName("A town can have an apostrophe")
void honest() throws SQLException {
  move(2, "King's Lynn");
  move(3, "King's Lynn");
  assertEquals(List.of("o'neill"), neighbours(database(), 2), "Members 2 and 3 live in King's Lynn");
}

@Test @DisplayName("No town is not a town")
void homeless() throws SQLException {
  move(1, null);
  move(2, null);
  move(3, "null");
  move(4, "");
  assertEquals(List.of(), neighbours(database(), 1), "Members 1 and 2 have no town, and member 3 lives in \"null\"");
}

@Test @DisplayName("A town is no pattern")
void wildcard() throws SQLException {
  move(4, "%");
  assertEquals(List.of(), neighbours(database(), 4), "Member 4 gave her town as %");
}

@Test @DisplayName("Capitals do not change the order")
void capitals() throws SQLException {
  database().createStatement().executeUpdate("INSERT INTO members VALUES (5, 'Zoe', 'leek', 'Ludlow'), (6, 'Bo', 'kale', 'Ludlow')");
  assertEquals(List.of("Bo", "priya", "Zoe"), neighbours(database(), 1), "Zoe and Bo have joined, from Ludlow");
}
