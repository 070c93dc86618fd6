function isUsername(text) {
  return text.length >= 3 && text.length <= 12 && /^[a-z]/.test(text) && !/[^a-z\d_]/.test(text);
}
