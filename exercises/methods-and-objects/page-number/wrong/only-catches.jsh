// parseInt does not throw for 0 or for negative numbers. Compare its result with 1 yourself.
int pageNumber(String text) {
  try {
    return Integer.parseInt(text);
  } catch (NumberFormatException e) {
    return 1;
  }
}
