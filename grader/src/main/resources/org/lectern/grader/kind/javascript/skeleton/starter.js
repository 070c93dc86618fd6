function isTall(height) {
  return false;
}
