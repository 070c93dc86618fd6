@Test @DisplayName("1. Three copies at 550 cost 1650")
void total() { assertEquals(1650, new Line("Old Tales of the Fens", 550, 3).total()); }

@Test @DisplayName("1. No copies cost nothing")
void none() { assertEquals(0, new Line("The Ninth Ferry", 899, 0).total()); }

@Test @DisplayName("2. Two copies plus three make a line of five")
void plus() { assertEquals(new Line("The Ninth Ferry", 899, 5), new Line("The Ninth Ferry", 899, 2).plus(3)); }

@Test @DisplayName("2. plus can be called on its own result")
void twice() { assertEquals(new Line("Slow Trains East", 1300, 7), new Line("Slow Trains East", 1300, 1).plus(2).plus(4)); }

@Test @DisplayName("1 and 2. Both work for any number of copies, 0 included")
void anyNumber() {
  for (int copies : new int[] {0, 1, 12}) {
    for (int more : new int[] {0, 1, 100}) {
      Line line = new Line("Atlas", 1205, copies).plus(more);
      assertEquals(new Line("Atlas", 1205, copies + more), line, copies + " copies plus " + more);
      assertEquals(1205 * (copies + more), line.total());
    }
  }
}
