List<Integer> dearest(List<Integer> prices) {
  List<Integer> sorted = new ArrayList<>(prices);
  Collections.sort(sorted);
  Collections.reverse(sorted);
  List<Integer> top = new ArrayList<>();
  for (int i = 0; i < 3 && i < sorted.size(); i++) {
    top.add(sorted.get(i));
  }
  return top;
}
