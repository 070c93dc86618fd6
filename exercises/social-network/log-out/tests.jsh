Browser mina = new Browser();

Page logIn() {
  return mina.get("/log-in").submit("name", "mina", "password", "open-sesame");
}

@Test void endsTheSession() {
  Page home = logIn();
  Browser thief = new Browser();
  thief.setCookie("JSESSIONID", mina.cookie("JSESSIONID"));
  assertEquals("Meet your neighbours", home.press("Log out").text("h1"));
  assertFalse(thief.get("/").text("h1").contains("mina"), "A copy of the cookie still works after the log-out.");
}

@Test void ignoresAGet() {
  String token = logIn().value("token");
  mina.get("/log-out");
  mina.get("/log-out", "token", token);
  assertEquals("Hello, mina", mina.get("/").text("h1"), "A GET of /log-out must log nobody out");
}

@Test void keepsNothingOfTheSession() {
  String token = logIn().value("token");
  Browser thief = new Browser();
  thief.setCookie("JSESSIONID", mina.cookie("JSESSIONID"));
  assertEquals("/", mina.get("/").press("Log out").address(), "The browser ends up at the wrong address");
  assertFalse(token.equals(thief.get("/log-in").value("token")), "The session still has its token, so it has not ended.");
}

@Test void ignoresAForgedPost() {
  logIn();
  mina.post("/log-out");
  assertEquals("Hello, mina", mina.get("/").text("h1"), "A POST without the token must log nobody out");
}
