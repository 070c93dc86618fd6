// group() is the whole match, with its @. Put the name in brackets, and ask for group(1).
List<String> mentions(String message) {
  List<String> names = new ArrayList<>();
  Matcher matcher = Pattern.compile("@\\w+").matcher(message);
  while (matcher.find()) { names.add(matcher.group()); }
  return names;
}
