// In a pattern, a full stop matches any character. Look for the word itself, with contains.
List<String> search(List<String> titles, String word) {
  List<String> found = new ArrayList<>();
  for (String title : titles) {
    if (title.matches("(?i).*" + word + ".*")) {
      found.add(title);
    }
  }
  return found;
}
