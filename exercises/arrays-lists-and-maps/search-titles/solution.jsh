List<String> search(List<String> titles, String word) {
  List<String> found = new ArrayList<>();
  for (String title : titles) {
    if (title.toLowerCase().contains(word.toLowerCase())) {
      found.add(title);
    }
  }
  return found;
}
