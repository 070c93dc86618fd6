@Test @DisplayName("1. total holds what the school pays")
void total() { assertEquals(59, total); }

@Test @DisplayName("2. The receipt is printed")
void receipt() { assertEquals("6 copies cost 59 pounds", printed().strip()); }
