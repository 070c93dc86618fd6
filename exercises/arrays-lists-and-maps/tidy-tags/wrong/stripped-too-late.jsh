// You test each piece with its spaces still on. Strip it first, and test what is left.
String tidy(String typed) {
  List<String> tags = new ArrayList<>();
  for (String piece : typed.split(",")) {
    if (!piece.isEmpty() && !tags.contains(piece)) { tags.add(piece.strip()); }
  }
  return String.join(", ", tags);
}
