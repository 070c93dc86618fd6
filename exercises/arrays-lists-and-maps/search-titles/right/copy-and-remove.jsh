List<String> search(List<String> titles, String word) {
  List<String> found = new ArrayList<>(titles);
  for (int i = found.size() - 1; i >= 0; i--) {
    if (found.get(i).toUpperCase().indexOf(word.toUpperCase()) == -1) { found.remove(i); }
  }
  return found;
}
