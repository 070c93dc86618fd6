@Test @DisplayName("1. A sale gives its receipt")
void receipt() { assertEquals("Paid 899", sell("899")); }

@Test @DisplayName("1. No till is open after a sale")
void closed() {
  sell("550");
  assertEquals(0, Till.open);
}

@Test @DisplayName("2. A mistyped price still throws")
void mistyped() { assertThrows(NumberFormatException.class, () -> sell("8.99")); }

@Test @DisplayName("2. No till is open after a mistyped price")
void closedAnyway() {
  try {
    sell("free");
  } catch (NumberFormatException expected) {
    // The test above is about the exception.
  }
  assertEquals(0, Till.open);
}
