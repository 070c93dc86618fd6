boolean isTime(String text) {
  return text.matches("([01]\\d|2[0-3]):[0-5]\\d");
}
