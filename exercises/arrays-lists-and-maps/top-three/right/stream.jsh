List<Integer> dearest(List<Integer> prices) {
  return prices.stream().sorted(Comparator.reverseOrder()).limit(3).toList();
}
