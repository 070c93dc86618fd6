Map<String, String> parameters(String query) {
  Map<String, String> found = new TreeMap<>();
  String[] pairs = query.split("&");
  for (int i = pairs.length - 1; i >= 0; i--) {
    String[] parts = pairs[i].split("=");
    found.put(parts[0], parts.length > 1 ? parts[1] : "");
  }
  return found;
}
