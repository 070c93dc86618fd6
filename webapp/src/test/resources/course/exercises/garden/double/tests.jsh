@Test @DisplayName("Two becomes four")
void two() { assertEquals(4, twice(2)); }

@Test @DisplayName("Five becomes ten")
void five() { assertEquals(10, twice(5)); }
