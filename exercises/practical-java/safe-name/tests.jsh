void refused(String... names) {
  for (String name : names) { assertFalse(safe(name), "\"" + name + "\" should be refused."); }
}

@Test @DisplayName("Good names are safe")
void good() {
  for (String name : List.of("ninth-ferry-2.jpg", "a.jpg", "9-.jpg", "a--b.jpg", "jpg.jpg", "abcdefghijklmnopqrstuvwxyz0123456789.jpg")) {
    assertTrue(safe(name), "\"" + name + "\" should be safe.");
  }
}

@Test @DisplayName("1. Other endings are refused")
void endings() { refused("ferry.png", "ferry", "ferry.JPG", "ferryjpg", "ferry.jpg.sh", "ferry.jpg; rm x", "a", ""); }

@Test @DisplayName("2. Other characters are refused, wherever they stand")
void characters() {
  refused("a;b.jpg", "../x.jpg", "a b.jpg", "$x.jpg", "x|.jpg", "Ferry.jpg", "a.b.jpg", "a.jpg.jpg", "café.jpg", "a\nb.jpg", "a.jpg\n", "٣.jpg");
  for (char c = ' '; c <= '~'; c++) {
    if (!String.valueOf(c).matches("[a-z0-9-]")) { refused("a" + c + "b.jpg", c + "b.jpg", "a" + c + ".jpg"); }
  }
}

@Test @DisplayName("2. The ending alone is refused")
void empty() { refused(".jpg"); }

@Test @DisplayName("3. A name that looks like an option is refused")
void option() { refused("-all.jpg", "-.jpg"); }
