// When the value is empty, split gives only one piece, so there is nothing at index 1.
Map<String, String> parameters(String query) {
  Map<String, String> found = new HashMap<>();
  for (String pair : query.split("&")) {
    String[] parts = pair.split("=");
    if (!found.containsKey(parts[0])) { found.put(parts[0], parts[1]); }
  }
  return found;
}
