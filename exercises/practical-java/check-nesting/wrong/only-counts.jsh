// Counting shows that enough tags are closed, but not that they are the right ones. Remember the names of the open elements.
boolean nested(List<String> tags) {
  int depth = 0;
  for (String tag : tags) {
    depth += tag.startsWith("/") ? -1 : 1;
    if (depth < 0) { return false; }
  }
  return depth == 0;
}
