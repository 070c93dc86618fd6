String colour(int red, int green, int blue) {
  return "#%02x%02x%02x".formatted(red, green, blue);
}
