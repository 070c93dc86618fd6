String tidy(String typed) {
  Set<String> tags = new LinkedHashSet<>();
  for (String piece : typed.split(",")) { tags.add(piece.trim()); }
  tags.remove("");
  return String.join(", ", tags);
}
