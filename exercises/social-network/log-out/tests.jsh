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
  logIn();
  mina.get("/log-out");
  assertEquals("Hello, mina", mina.get("/").text("h1"), "A GET of /log-out must log nobody out");
}
