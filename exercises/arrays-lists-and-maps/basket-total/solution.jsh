int total(List<String> basket, Map<String, Integer> prices) {
  int total = 0;
  for (String title : basket) {
    total += prices.getOrDefault(title, 0);
  }
  return total;
}
