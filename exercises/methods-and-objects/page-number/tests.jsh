@Test @DisplayName("1. \"1\", \"2\" and \"40\" are those pages")
void numbers() {
  assertEquals(1, pageNumber("1"));
  assertEquals(2, pageNumber("2"));
  assertEquals(40, pageNumber("40"));
}

@Test @DisplayName("2. \"0\" is page 1")
void zero() { assertEquals(1, pageNumber("0")); }

@Test @DisplayName("2. \"-4\" is page 1")
void negative() { assertEquals(1, pageNumber("-4")); }

@Test @DisplayName("3. \"last\", \"2.5\" and \"99999999999\" are page 1")
void words() {
  assertEquals(1, pageNumber("last"));
  assertEquals(1, pageNumber("2.5"));
  assertEquals(1, pageNumber("99999999999"));
}

@Test @DisplayName("3. Empty text and null are page 1")
void nothing() {
  assertEquals(1, pageNumber(""));
  assertEquals(1, pageNumber(null));
}

@Test @DisplayName("1. Whatever parseInt reads is a page: \"+7\", \"007\" and \"2147483647\"")
void spellings() {
  assertEquals(7, pageNumber("+7"));
  assertEquals(7, pageNumber("007"));
  assertEquals(2147483647, pageNumber("2147483647"));
}

@Test @DisplayName("3. \" 7\", \"7b\", \"2147483648\" and \"4294967298\" are page 1")
void nearlyNumbers() {
  for (String text : List.of(" 7", "7b", "2147483648", "4294967298")) {
    assertEquals(1, pageNumber(text), "The text is \"" + text + "\"");
  }
}
