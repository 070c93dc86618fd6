String label(String name, String town) {
  boolean known = town != null && town.length() > 0;
  return name + (known ? " (%s)".formatted(town.toUpperCase()) : "");
}
