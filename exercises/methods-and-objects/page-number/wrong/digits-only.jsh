// Integer.parseInt also reads a plus sign, and refuses digits that are too many. Let it decide, and catch its exception.
int pageNumber(String text) {
  return text != null && text.matches("\\d{1,9}") ? Math.max(1, Integer.parseInt(text)) : 1;
}
