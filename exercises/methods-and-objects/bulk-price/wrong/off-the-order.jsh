// The {{off}} pence comes off each copy, not off the whole order.
int cost(int price, int copies) {
  return copies >= 10 ? price * copies - {{off}} : price * copies;
}
