function isTall(height) {
  return height > 100;
}
