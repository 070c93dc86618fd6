@Test void greetsAda() {
  Browser ada = new Browser();
  ada.setCookie("size", "large");
  Page door = ada.get("/door");
  assertEquals("Hello, stranger", door.text("h1"));
  assertEquals("Welcome back, Ada", door.submit("name", "Ada").text("h1"));
}

@Test @DisplayName("1. Any name works") void anyName() {
  assertEquals("Welcome back, Siân O'Neill", new Browser().get("/door").submit("name", "Siân O'Neill").text("h1"));
  assertEquals("Welcome back, Jo + Al; 100%", new Browser().get("/door").submit("name", "Jo + Al; 100%").text("h1"));
}

@Test @DisplayName("2. A broken cookie counts as none") void brokenCookie() {
  Browser visitor = new Browser();
  visitor.setCookie("name", "100%");
  assertEquals("Hello, stranger", visitor.get("/door").text("h1"));
  visitor.setCookie("name", "a%zzb");
  assertEquals("Hello, stranger", visitor.get("/door").text("h1"));
}

@Test @DisplayName("3. Forget me deletes the cookie") void forgets() {
  Browser ada = new Browser();
  Page after = ada.get("/door").submit("name", "Ada").press("Forget me");
  assertTrue(ada.cookie("name") == null, "After Forget me, the browser still holds a cookie called name.");
  assertEquals("Hello, stranger", after.text("h1"));
}
