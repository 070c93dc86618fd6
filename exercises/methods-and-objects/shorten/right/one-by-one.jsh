String shorten(String title, int room) {
  String result = title;
  if (title.length() > room) {
    result = "";
    for (int i = 0; i < room; i++) { result += i < room - 3 ? title.charAt(i) : '.'; }
  }
  return result;
}
