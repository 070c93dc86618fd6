// An amount below 16 comes out as one digit. Fill it to two with a zero.
String colour(int red, int green, int blue) {
  return "#%x%x%x".formatted(red, green, blue);
}
