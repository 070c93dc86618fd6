// A word with a capital can never be found in a lowered title. Lower the word as well.
List<String> search(List<String> titles, String word) {
  List<String> found = new ArrayList<>();
  for (String title : titles) {
    if (title.toLowerCase().contains(word)) { found.add(title); }
  }
  return found;
}
