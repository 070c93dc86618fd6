int pageNumber(String text) {
  try {
    return Math.max(1, Integer.parseInt(text));
  } catch (NumberFormatException e) {
    return 1;
  }
}
