// A dot matches any character. Put a backslash before it to mean a full stop.
function isShelfMark(text) {
  return /^\d{3}.\d+ ?[A-Z]{1,3}$/.test(text);
}
