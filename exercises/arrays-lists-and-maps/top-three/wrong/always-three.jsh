// There may be fewer than three prices. Stop at the end of the list, too.
List<Integer> dearest(List<Integer> prices) {
  List<Integer> sorted = new ArrayList<>(prices);
  Collections.sort(sorted);
  Collections.reverse(sorted);
  return List.of(sorted.get(0), sorted.get(1), sorted.get(2));
}
