boolean judge(String tags) { return nested(new ArrayList<>(tags.isEmpty() ? List.of() : List.of(tags.split(" ")))); }

void good(String tags) { assertTrue(judge(tags), "[" + tags + "] nests properly."); }

void bad(String tags) { assertFalse(judge(tags), "[" + tags + "] does not nest properly."); }

@Test @DisplayName("Proper nesting is accepted")
void proper() {
  good("");
  good("p /p");
  good("h1 /h1 p /p");
  good("ul li /li li /li /ul");
  good("ul li ul li /li /ul /li /ul");
}

@Test @DisplayName("1. A closing tag must match the innermost element")
void crossed() {
  bad("p /h1");
  bad("p strong /p /strong");
  bad("ul li ul /li /ul /ul");
}

@Test @DisplayName("2. Nothing can be closed before it is opened")
void early() {
  bad("/p");
  bad("/p p");
  bad("p /p /p");
}

@Test @DisplayName("3. Nothing may be left open")
void left() {
  bad("p");
  bad("ul li /li");
}

@Test @DisplayName("1. The whole name must match")
void similarNames() {
  for (String tags : List.of("p /pre", "pre /p", "ul /l", "a /textarea", "h1 /h2")) {
    bad(tags);
  }
}

@Test @DisplayName("An element can stand inside one of its own kind, to any depth")
void sameKind() {
  good("div div /div /div");
  good("div p div /div /p p /p /div");
  good("div ".repeat(40) + "/div ".repeat(40).strip());
  bad("div div /div");
  bad("div p div /p /div /div");
  bad("p /p p");
  bad("p /h1 /p");
}
