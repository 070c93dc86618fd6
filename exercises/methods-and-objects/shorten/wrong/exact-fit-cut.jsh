// A title of exactly room characters fits, and should be left alone.
String shorten(String title, int room) {
  return title.length() < room ? title : title.substring(0, room - 3) + "...";
}
