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
