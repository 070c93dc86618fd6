int pageNumber(String text) {
  return Integer.parseInt(text);
}
