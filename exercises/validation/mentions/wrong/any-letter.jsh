// \w matches only a to z, A to Z, the digits and the underscore.
List<String> mentions(String message) {
  List<String> names = new ArrayList<>();
  Matcher matcher = Pattern.compile("@([\\p{L}\\d_]+)").matcher(message);
  while (matcher.find()) {
    names.add(matcher.group(1));
  }
  return names;
}
