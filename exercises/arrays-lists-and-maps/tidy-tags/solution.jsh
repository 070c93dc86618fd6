String tidy(String typed) {
  List<String> tags = new ArrayList<>();
  for (String piece : typed.split(",")) {
    String tag = piece.strip();
    if (!tag.isEmpty() && !tags.contains(tag)) {
      tags.add(tag);
    }
  }
  return String.join(", ", tags);
}
