List<String> mentions(String message) {
  List<String> names = new ArrayList<>();
  String[] pieces = message.split("@");
  for (int i = 1; i < pieces.length; i++) {
    String name = pieces[i].replaceAll("[^A-Za-z0-9_].*", "");
    if (!name.isEmpty()) { names.add(name); }
  }
  return names;
}
