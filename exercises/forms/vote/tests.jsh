Browser member = new Browser();

@Test void listsTheBooks() {
  assertEquals(List.of("Low Tide (4)", "The Ninth Ferry (4)", "Why <b> Is Not Bold Enough (1)"), member.get("/vote").texts("button"));
}

@Test void countsAVoteOnce() {
  Page after = member.get("/vote").press("The Ninth Ferry (4)");
  assertEquals("The Ninth Ferry (5)", after.text("button"));
  member.reload();
  assertEquals(List.of("5", "1", "4"), rows("SELECT votes FROM books ORDER BY id"), "One vote and one reload leave the wrong votes");
}

@Test void refusesWhatIsNotABook() {
  assertEquals(400, member.post("/vote", "book", "9").status(), "The status is wrong");
  assertEquals(400, member.post("/vote", "book", "1 OR 1").status(), "The status is wrong");
  assertEquals(400, member.post("/vote").status(), "The status is wrong");
  assertEquals("9", value("SELECT SUM(votes) FROM books"), "The total of the votes should not change");
}
