// isEmpty is called before the test for null can protect it. Test for null first.
String label(String name, String town) {
  if (town.isEmpty() || town == null) { return name; }
  return name + " (" + town.toUpperCase() + ")";
}
