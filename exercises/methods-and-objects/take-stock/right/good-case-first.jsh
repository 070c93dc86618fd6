int remaining(int stock, int wanted) {
  int left = stock - wanted;
  if (wanted > 0 && left >= 0) { return left; }
  throw wanted <= 0 ? new IllegalArgumentException() : new IllegalStateException("Only %s left".formatted(stock));
}
