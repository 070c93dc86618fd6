List<String> regulars(List<String> orders) {
  Set<String> seen = new HashSet<>();
  Set<String> again = new TreeSet<>();
  for (String name : orders) {
    if (!seen.add(name)) { again.add(name); }
  }
  return new ArrayList<>(again);
}
