String label(String name, String town) {
  if (town == null || town.isEmpty()) {
    return name;
  }
  return name + " (" + town.toUpperCase() + ")";
}
