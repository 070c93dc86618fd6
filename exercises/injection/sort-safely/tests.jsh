@Test @DisplayName("Only the two exact words choose an order")
void others() throws SQLException {
  List<String> byId = rows("SELECT title FROM posts ORDER BY id");
  for (String sort : List.of("TITLE", "Likes", " title", "titles", "likes ASC", "title DESC", "member_id")) {
    assertEquals(byId, titles(database(), sort));
  }
}
