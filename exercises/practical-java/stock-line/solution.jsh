String stockLine(String title, int copies, int pence) {
  return "%-12.12s|%3d|%6.2f".formatted(title, copies, pence / 100.0);
}
