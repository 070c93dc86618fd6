String shorten(String title, int room) {
  return title;
}
