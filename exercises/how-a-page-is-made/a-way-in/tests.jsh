boolean has(String element) { return Pattern.compile(element).matcher(printed()).find(); }

@Test @DisplayName("1. Towpath Books is the main heading")
void heading() {
  assertTrue(has("<[hH]1\\s*>\\s*Towpath Books"), "No opening h1 tag comes before the words.");
  assertTrue(has("Towpath Books\\s*</[hH]1\\s*>"), "No closing h1 tag comes after the words.");
}

@Test @DisplayName("2. See our books is a link to /books")
void link() {
  assertTrue(
      has("<(?i:a\\s+href)\\s*=\\s*(['\"]?)/books\\1\\s*>\\s*See our books"),
      "No opening a tag with the href /books comes before the words.");
  assertTrue(has("See our books\\s*</[aA]\\s*>"), "No closing a tag comes after the words.");
}
