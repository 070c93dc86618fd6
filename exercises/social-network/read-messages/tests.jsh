String picnic = "mina wrote: Street picnic on Sunday.";
String key = "rosa whispered: The spare key is under the blue pot.";
String ladder = "theo wrote: Thanks for the ladder!";

Browser as(String name) {
  Browser member = new Browser();
  member.get("/log-in").submit("name", name, "password", "open-sesame");
  return member;
}

@Test void showsTheRecipientEverything() {
  Page own = as("mina").get("/messages");
  assertEquals(List.of(picnic, key, ladder), own.texts(".message"), "Mina is reading");
  assertEquals("message-3", own.element("li").id(), "Each message must have its own id");
  assertEquals(List.of(picnic, key, ladder), as("mina").get("/messages?name=MINA").texts(".message"), "Mina is reading");
  assertTrue(own.text("small").startsWith("2025-05-04"), "Each message must have its sent_at.");
}

@Test void showsTheAuthorTheirWhisper() {
  assertEquals(List.of(picnic, key, ladder), as("rosa").get("/messages?name=mina").texts(".message"), "Rosa is reading");
}

@Test void showsOthersOnlyWhatIsPublic() {
  Browser theo = as("theo");
  assertEquals(List.of(picnic, ladder), theo.get("/messages?name=mina").texts(".message"), "Theo is reading");
  assertEquals(404, theo.get("/messages?name=nobody").status(), "The status is wrong");
}

@Test void putsTheHighestIdFirst() throws SQLException {
  database().createStatement().executeUpdate(
      "INSERT INTO messages (author_id, recipient_id, body, sent_at) VALUES (4, 1, 'My clock is slow.', '2020-01-01')");
  assertEquals("obi wrote: My clock is slow.", as("mina").get("/messages").text(".message"));
}
