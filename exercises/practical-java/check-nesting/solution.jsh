boolean nested(List<String> tags) {
  List<String> open = new ArrayList<>();
  for (String tag : tags) {
    if (!tag.startsWith("/")) {
      open.add(tag);
    } else if (open.isEmpty() || !tag.equals("/" + open.remove(open.size() - 1))) {
      return false;
    }
  }
  return open.isEmpty();
}
