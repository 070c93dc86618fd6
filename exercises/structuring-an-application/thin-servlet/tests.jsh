@Test @DisplayName("1. A post is shown")
void shows() {
  Page page = new Browser().get("/post?id=3");
  assertEquals("Free rhubarb", page.text("h1"));
  assertEquals("Beer traps work", page.click("Next post").text("h1"));
}

@Test @DisplayName("2. An unknown post is a 404")
void unknown() {
  assertEquals(404, new Browser().get("/post?id=99").status());
}

@Test @DisplayName("3. A bad id is a 400")
void bad() {
  assertEquals(400, new Browser().get("/post?id=three").status());
  assertEquals(400, new Browser().get("/post").status());
}

@Test @DisplayName("4. No connection is left open")
void closes() {
  for (String id : List.of("3", "99", "three")) {
    new Browser().get("/post", "id", id);
    assertTrue(openConnections() == 0, "After GET /post?id=" + id + ", a connection is still open.");
  }
}
