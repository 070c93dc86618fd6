// An empty string is not null, so it needs a test of its own: town.isEmpty().
String label(String name, String town) {
  return town == null ? name : name + " (" + town.toUpperCase() + ")";
}
