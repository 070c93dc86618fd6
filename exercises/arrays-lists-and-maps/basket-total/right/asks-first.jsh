int total(List<String> basket, Map<String, Integer> prices) {
  int sum = 0;
  for (int i = 0; i < basket.size(); i++) {
    if (prices.containsKey(basket.get(i))) { sum = sum + prices.get(basket.get(i)); }
  }
  return sum;
}
