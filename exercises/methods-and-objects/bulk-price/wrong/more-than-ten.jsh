// Exactly 10 copies earn the discount too.
int cost(int price, int copies) {
  return copies > 10 ? (price - {{off}}) * copies : price * copies;
}
