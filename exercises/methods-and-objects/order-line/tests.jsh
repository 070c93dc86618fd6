@Test @DisplayName("1. Three copies at 550 cost 1650")
void total() { assertEquals(1650, new Line("Old Tales of the Fens", 550, 3).total()); }

@Test @DisplayName("1. No copies cost nothing")
void none() { assertEquals(0, new Line("The Ninth Ferry", 899, 0).total()); }

@Test @DisplayName("2. Two copies plus three make a line of five")
void plus() { assertEquals(new Line("The Ninth Ferry", 899, 5), new Line("The Ninth Ferry", 899, 2).plus(3)); }

@Test @DisplayName("2. plus can be called on its own result")
void twice() { assertEquals(new Line("Slow Trains East", 1300, 7), new Line("Slow Trains East", 1300, 1).plus(2).plus(4)); }
