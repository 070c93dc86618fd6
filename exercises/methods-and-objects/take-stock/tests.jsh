@Test @DisplayName("1. Taking 1 of 5 leaves 4")
void one() { assertEquals(4, remaining(5, 1)); }

@Test @DisplayName("1. Taking all 3 leaves 0")
void all() { assertEquals(0, remaining(3, 3)); }

@Test @DisplayName("2. Wanting 0 or -2 copies is refused")
void none() {
  assertThrows(IllegalArgumentException.class, () -> remaining(5, 0));
  assertThrows(IllegalArgumentException.class, () -> remaining(5, -2));
}

@Test @DisplayName("3. Wanting more than the stock is refused, with the number left")
void tooMany() {
  assertEquals("Only 3 left", assertThrows(IllegalStateException.class, () -> remaining(3, 4)).getMessage());
  assertEquals("Only 0 left", assertThrows(IllegalStateException.class, () -> remaining(0, 1)).getMessage());
}

@Test @DisplayName("2 and 3. Each refusal is the right one, whatever the stock")
void everyStock() {
  for (int each = 0; each <= 3; each++) {
    int stock = each;
    for (int wanted : new int[] {0, -1}) {
      assertThrows(IllegalArgumentException.class, () -> remaining(stock, wanted), "Wanting " + wanted + " of " + stock);
    }
    for (int wanted : new int[] {stock + 1, stock + 5}) {
      Exception refusal = assertThrows(IllegalStateException.class, () -> remaining(stock, wanted), "Wanting " + wanted + " of " + stock);
      assertEquals("Only " + stock + " left", refusal.getMessage());
    }
  }
}
