int pageNumber(String text) {
  int page;
  try {
    page = text == null ? 0 : Integer.parseInt(text);
  } catch (IllegalArgumentException e) {
    page = 0;
  }
  return page < 1 ? 1 : page;
}
