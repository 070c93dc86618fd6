// For a missing title, get returns null, which cannot be added. Use getOrDefault.
int total(List<String> basket, Map<String, Integer> prices) {
  int total = 0;
  for (String title : basket) { total += prices.get(title); }
  return total;
}
