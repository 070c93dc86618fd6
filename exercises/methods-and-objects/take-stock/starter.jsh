int remaining(int stock, int wanted) {
  return stock - wanted;
}
