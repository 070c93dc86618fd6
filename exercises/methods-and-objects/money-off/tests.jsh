@Test @DisplayName("1. MoneyOff is an Offer, and 300 off 1000 is 700")
void takesOff() {
  Offer offer = new MoneyOff(300);
  assertEquals(700, offer.apply(1000));
}

@Test @DisplayName("2. 500 off 499 is 0")
void floor() { assertEquals(0, new MoneyOff(500).apply(499)); }

@Test @DisplayName("3. An offer of 150 takes 150 off every time")
void again() {
  Offer offer = new MoneyOff(150);
  new MoneyOff(1);
  assertEquals(749, offer.apply(899));
  assertEquals(1, offer.apply(151));
}

@Test @DisplayName("2 and 3. An offer is the same after prices below, at and above its amount")
void anyPrice() {
  for (int amount : new int[] {0, 1, 250}) {
    Offer offer = new MoneyOff(amount);
    for (int price : new int[] {0, 100, 249, 250, 251, 9000, 100}) {
      assertEquals(Math.max(0, price - amount), offer.apply(price), amount + " off " + price);
    }
  }
}
