int remaining(int stock, int wanted) {
  if (wanted < 1) {
    throw new IllegalArgumentException("Order at least one copy");
  }
  if (wanted > stock) {
    throw new IllegalStateException("Only " + stock + " left");
  }
  return stock - wanted;
}
