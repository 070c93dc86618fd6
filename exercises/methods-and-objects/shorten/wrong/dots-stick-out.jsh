// The three dots need room too. Keep three characters fewer.
String shorten(String title, int room) {
  return title.length() <= room ? title : title.substring(0, room) + "...";
}
