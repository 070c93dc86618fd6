int cost(int price, int copies) {
  if (copies >= 10) {
    return (price - {{off}}) * copies;
  }
  return price * copies;
}
