@Test @DisplayName("An ordinary parcel of 500 g still costs 350")
void ordinary() { assertEquals("500 g for 350p", new Parcel(500).describe()); }

@Test @DisplayName("1. A gift parcel of 500 g costs 550")
void cost() {
  Parcel gift = new GiftParcel(500);
  assertEquals(550, gift.cost());
}

@Test @DisplayName("2. A gift parcel of 2000 g describes itself with its own cost")
void describes() { assertEquals("2000 g for 700p", new GiftParcel(2000).describe()); }

@Test @DisplayName("1. The 200 pence are added at any weight, however often the cost is asked for")
void anyWeight() {
  for (int grams : new int[] {0, 9, 15, 1234, 30001}) {
    Parcel gift = new GiftParcel(grams);
    assertEquals(500 + grams / 10, gift.cost(), "A gift parcel of " + grams + " g");
    assertEquals(grams + " g for " + (500 + grams / 10) + "p", gift.describe());
  }
}

@Test @DisplayName("1. A gift parcel of 500 g still costs 550 after another is made")
void separate() {
  Parcel first = new GiftParcel(500);
  new GiftParcel(2000).cost();
  assertEquals(550, first.cost());
}
