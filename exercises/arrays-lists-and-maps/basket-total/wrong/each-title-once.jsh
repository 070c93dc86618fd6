// A title that is in the basket twice is charged only once. Loop over the basket, not over the map.
int total(List<String> basket, Map<String, Integer> prices) {
  int total = 0;
  for (String title : prices.keySet()) {
    if (basket.contains(title)) { total += prices.get(title); }
  }
  return total;
}
