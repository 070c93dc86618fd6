boolean isTime(String text) {
  if (!text.matches("[0-9]{2}:[0-9]{2}")) { return false; }
  String[] parts = text.split(":");
  return Integer.parseInt(parts[0]) < 24 && Integer.parseInt(parts[1]) < 60;
}
