@Test @DisplayName("1. A new card has its full value")
void full() { assertEquals(2000, new GiftCard(2000).balance()); }

@Test @DisplayName("2. Paying 899 and then 500 from 2000 leaves 601")
void pays() {
  GiftCard card = new GiftCard(2000);
  assertTrue(card.pay(899), "pay(899) should return true.");
  assertTrue(card.pay(500), "pay(500) should return true.");
  assertEquals(601, card.balance());
}

@Test @DisplayName("2. A card of 500 can pay exactly 500")
void exact() {
  GiftCard card = new GiftCard(500);
  assertTrue(card.pay(500), "pay(500) should return true.");
  assertEquals(0, card.balance());
}

@Test @DisplayName("3. A card of 500 refuses 501, and keeps its 500")
void refuses() {
  GiftCard card = new GiftCard(500);
  assertFalse(card.pay(501), "pay(501) should return false.");
  assertEquals(500, card.balance());
}

@Test @DisplayName("4. A card of 1000 is not changed by making another")
void separate() {
  GiftCard first = new GiftCard(1000);
  new GiftCard(300).pay(100);
  assertEquals(1000, first.balance());
}

@Test @DisplayName("2 and 3. A card of 1000 pays 600, refuses 600, then pays 0, 400 and 0, and refuses 1")
void lifetime() {
  GiftCard card = new GiftCard(1000);
  int left = 1000;
  for (int price : new int[] {600, 600, 0, 400, 0, 1}) {
    assertEquals(price <= left, card.pay(price), "Paying " + price + " with " + left + " left");
    left -= price <= left ? price : 0;
    assertEquals(left, card.balance(), "The balance after pay(" + price + ")");
  }
}
