Browser visitor = new Browser();

@Test void greetsByName() {
  assertEquals("Hello, Mina!", visitor.get("/hello?name=Mina").text("h1"));
  assertEquals("Hello, Zoë O'Hara!", visitor.get("/hello", "name", "Zoë O'Hara").text("h1"));
}

@Test void greetsSomeoneWithNoName() {
  assertEquals("Hello, {{nobody}}!", visitor.get("/hello").text("h1"));
  assertEquals("Hello, {{nobody}}!", visitor.get("/hello?name=").text("h1"));
  assertEquals("Hello, {{nobody}}!", visitor.get("/hello", "name", "  ").text("h1"));
}
