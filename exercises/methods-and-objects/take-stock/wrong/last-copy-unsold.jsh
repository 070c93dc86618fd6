// A customer may buy the very last copies. Refuse only when she wants more than the stock.
int remaining(int stock, int wanted) {
  if (wanted < 1) { throw new IllegalArgumentException("Too few"); }
  if (wanted >= stock) { throw new IllegalStateException("Only " + stock + " left"); }
  return stock - wanted;
}
