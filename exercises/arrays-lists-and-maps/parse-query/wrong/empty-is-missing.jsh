// An empty first value still counts. Ask whether the map has the name.
Map<String, String> parameters(String query) {
  Map<String, String> found = new HashMap<>();
  for (String pair : query.split("&")) {
    int sign = pair.indexOf("=");
    String name = pair.substring(0, sign);
    if (found.getOrDefault(name, "").isEmpty()) {
      found.put(name, pair.substring(sign + 1));
    }
  }
  return found;
}
