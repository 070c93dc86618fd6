// The first letter counts towards the length too. How many characters may follow it?
function isUsername(text) {
  return /^[a-z][a-z0-9_]{3,12}$/.test(text);
}
