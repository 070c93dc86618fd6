List<String> regulars(List<String> orders) {
  Map<String, Integer> counts = new TreeMap<>();
  for (String name : orders) {
    counts.put(name, counts.getOrDefault(name, 0) + 1);
  }
  List<String> names = new ArrayList<>();
  for (String name : counts.keySet()) {
    if (counts.get(name) >= 2) {
      names.add(name);
    }
  }
  return names;
}
