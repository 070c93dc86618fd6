function isShelfMark(text) {
  return /^\d{3}\.\d+ ?[A-Z]{1,3}$/.test(text);
}
