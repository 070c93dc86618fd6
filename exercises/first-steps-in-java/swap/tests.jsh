@Test @DisplayName("The window has the table's book")
void window() { assertEquals("Slow Trains East", window); }

@Test @DisplayName("The table has the window's book")
void table() { assertEquals("The Ninth Ferry", table); }
