function isUsername(text) {
  return /^[a-z][a-z0-9_]{2,11}$/.test(text);
}
