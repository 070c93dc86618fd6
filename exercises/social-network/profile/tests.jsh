Browser mina = new Browser();

@BeforeEach void logIn() {
  mina.get("/log-in").submit("name", "mina", "password", "open-sesame");
}

@Test void showsAnyonesProfile() {
  Page rosa = mina.get("/profile?name=rosa");
  assertEquals("rosa", rosa.text("h1"));
  assertEquals("Bees & bicycles <3", rosa.text("#about"));
  assertEquals("mina", mina.get("/profile").text("h1"));
  assertEquals(404, mina.get("/profile?name=nobody").status(), "The status is wrong");
  assertEquals("/log-in", new Browser().get("/profile?name=rosa").address(), "A stranger must be sent to log in");
}

@Test void savesYourOwnText() {
  Page after = mina.get("/profile").press("Save", "about", " It's <b>my</b> ladder. ");
  assertEquals("It's <b>my</b> ladder.", value("SELECT about FROM members WHERE id = 1"), "Mina's text is wrong");
  assertTrue(after.redirected() && after.address().startsWith("/profile"), "After saving, redirect to /profile.");
}

@Test void changesNobodyElse() {
  Page own = mina.get("/profile");
  own.element("form[action=/profile]").attr("action", "/profile?name=theo");
  own.press("Save", "about", "Burns toast.");
  assertEquals(List.of("mina"), rows("SELECT name FROM members WHERE about = 'Burns toast.' ORDER BY id"), "Mina sent this. Only her own row should change");
}

@Test void takesUpTo200Characters() {
  assertEquals(200, mina.get("/profile").press("Save", "about", "a".repeat(200)).status(), "The status is wrong");
  assertEquals(400, mina.get("/profile").press("Save", "about", "b".repeat(201)).status(), "The status is wrong");
}

@Test void keepsALineBreak() {
  mina.get("/profile").press("Save", "about", "Ladder\r\nShears");
  assertEquals("Ladder\nShears", value("SELECT about FROM members WHERE id = 1").replace("\r", ""), "Mina's text is wrong");
}
