String stockLine(String title, int copies, int pence) {
  String cut = title.length() > 12 ? title.substring(0, 12) : title;
  return String.format("%-12s|%3d|%3d.%02d", cut, copies, pence / 100, pence % 100);
}
