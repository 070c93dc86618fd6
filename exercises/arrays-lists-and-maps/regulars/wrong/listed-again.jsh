// A customer with three orders is listed twice. Count first, and then go through the names once each.
List<String> regulars(List<String> orders) {
  List<String> seen = new ArrayList<>();
  List<String> names = new ArrayList<>();
  for (String name : orders) {
    if (seen.contains(name)) { names.add(name); }
    seen.add(name);
  }
  Collections.sort(names);
  return names;
}
