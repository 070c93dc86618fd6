String line(int number) { return printed().lines().skip(number - 1).findFirst().orElse("").strip(); }

@Test @DisplayName("The code says that there is no such page")
void code() { assertTrue(line(1).contains("404"), "Your status line is \"" + line(1) + "\"."); }

@Test @DisplayName("The status line has the version, the code and its words")
void words() { assertTrue(line(1).equalsIgnoreCase("HTTP/1.1 404 Not Found"), "Your status line is \"" + line(1) + "\"."); }

@Test @DisplayName("The header, the empty line and an apology are still there")
void rest() {
  assertEquals("Content-Type: text/plain", line(2));
  assertEquals("", line(3));
  assertTrue(printed().lines().count() >= 4, "The body is missing.");
}
