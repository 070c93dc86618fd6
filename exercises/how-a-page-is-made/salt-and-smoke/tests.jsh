@Test @DisplayName("The URL has no spaces")
void spaces() { assertFalse(printed().strip().contains(" "), "There is still a space in it."); }

@Test @DisplayName("The server searches for Salt & Smoke")
void value() throws IOException {
  String url = printed().strip();
  assertTrue(url.startsWith("/search?q="), "Keep /search?q= at the start.");
  String value = url.substring("/search?q=".length()).split("[&#]", -1)[0];
  assertFalse(value.matches(".*%(?![0-9A-Fa-f]{2}).*"), "Each % needs a two-character code after it.");
  assertEquals("Salt & Smoke", URLDecoder.decode(value, "UTF-8"));
  assertFalse(url.contains("&"), "A plain & starts a second parameter.");
}
