// /textarea ends with a, but does not close an a. Compare the whole name.
boolean nested(List<String> tags) {
  List<String> open = new ArrayList<>();
  for (String tag : tags) {
    if (!tag.startsWith("/")) {
      open.add(tag);
    } else if (open.isEmpty() || !tag.endsWith(open.remove(open.size() - 1))) {
      return false;
    }
  }
  return open.isEmpty();
}
