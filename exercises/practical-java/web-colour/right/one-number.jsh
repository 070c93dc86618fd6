String colour(int red, int green, int blue) {
  return String.format("#%06x", (red * 256 + green) * 256 + blue);
}
