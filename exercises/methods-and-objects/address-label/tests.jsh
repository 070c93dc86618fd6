@Test @DisplayName("1. A town is shown in capitals")
void town() {
  assertEquals("Hana (LEEDS)", label("Hana", "Leeds"));
  assertEquals("Dmitri (YORK)", label("Dmitri", "york"));
}

@Test @DisplayName("2. A null town is left out")
void missing() { assertEquals("Sam", label("Sam", null)); }

@Test @DisplayName("3. An empty town is left out")
void empty() { assertEquals("Rosa", label("Rosa", new String(""))); }
