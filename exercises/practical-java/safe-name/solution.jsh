boolean safe(String name) {
  if (!name.endsWith(".jpg") || name.startsWith("-")) {
    return false;
  }
  String stem = name.substring(0, name.length() - ".jpg".length());
  for (int i = 0; i < stem.length(); i++) {
    if ("abcdefghijklmnopqrstuvwxyz0123456789-".indexOf(stem.charAt(i)) == -1) {
      return false;
    }
  }
  return !stem.isEmpty();
}
