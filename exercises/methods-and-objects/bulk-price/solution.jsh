int cost(int price, int copies) {
  if (copies >= 10) {
    return (price - 50) * copies;
  }
  return price * copies;
}
