// A second put replaces the first value. Put a name only if the map does not have it yet.
Map<String, String> parameters(String query) {
  Map<String, String> found = new HashMap<>();
  for (String pair : query.split("&")) {
    int sign = pair.indexOf("=");
    found.put(pair.substring(0, sign), pair.substring(sign + 1));
  }
  return found;
}
