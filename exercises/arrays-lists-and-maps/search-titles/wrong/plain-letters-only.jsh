// By itself, CASE_INSENSITIVE knows only the letters a to z. Put both texts in small letters, and use contains.
List<String> search(List<String> titles, String word) {
  Pattern wanted = Pattern.compile(Pattern.quote(word), Pattern.CASE_INSENSITIVE);
  return titles.stream().filter(title -> wanted.matcher(title).find()).toList();
}
