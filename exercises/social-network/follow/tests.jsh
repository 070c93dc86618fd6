Page members() {
  return new Browser().get("/log-in").submit("name", "mina", "password", "open-sesame").click("Members");
}

@Test void followsOnceHoweverOftenAsked() {
  Page list = members();
  assertEquals("obi is your friend", list.press("Follow obi").text(".member"));
  assertEquals("obi is your friend", list.press("Follow obi").text(".member"), "After a second press, from another tab");
}

@Test void unfollowsOnlyThatMember() {
  Page list = members();
  list.press("Unfollow theo");
  assertEquals("/members", list.press("Unfollow theo").address(), "The browser ends up at the wrong address");
  assertEquals(List.of("1, 3", "2, 1", "2, 3", "3, 2", "4, 1"), rows("SELECT * FROM follows ORDER BY 1, 2"), "Only the row 1, 2 should go");
}

@Test void refusesYourselfAndStrangers() {
  Page list = members();
  assertEquals(400, list.press("Follow obi", "name", "mina").status(), "The status is wrong");
  assertEquals(400, list.press("Unfollow theo", "name", "mina").status(), "The status is wrong");
  assertEquals(400, list.press("Follow obi", "name", "nobody").status(), "The status is wrong");
}

@Test @Tag("hidden") void changesNothingOnAGet() {
  Browser mina = new Browser();
  mina.get("/log-in").submit("name", "mina", "password", "open-sesame");
  mina.get("/follow?name=obi&wish=follow");
  assertEquals("6", value("SELECT COUNT(*) FROM follows"), "A GET has no token, and must change nothing. The number of rows is wrong");
}
