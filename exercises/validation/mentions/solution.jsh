List<String> mentions(String message) {
  List<String> names = new ArrayList<>();
  Matcher matcher = Pattern.compile("@(\\w+)").matcher(message);
  while (matcher.find()) {
    names.add(matcher.group(1));
  }
  return names;
}
