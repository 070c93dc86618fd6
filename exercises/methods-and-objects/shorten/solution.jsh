String shorten(String title, int room) {
  if (title.length() <= room) {
    return title;
  }
  return title.substring(0, room - 3) + "...";
}
