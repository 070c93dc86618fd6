boolean nested(List<String> tags) {
  List<String> left = new ArrayList<>(tags);
  int i = 0;
  while (i + 1 < left.size()) {
    if (left.get(i + 1).equals("/" + left.get(i))) {
      left.remove(i);
      left.remove(i);
      i = 0;
    } else {
      i++;
    }
  }
  return left.isEmpty();
}
