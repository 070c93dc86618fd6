// The 50 pence comes off each copy, not off the whole order.
int cost(int price, int copies) {
  return copies >= 10 ? price * copies - 50 : price * copies;
}
