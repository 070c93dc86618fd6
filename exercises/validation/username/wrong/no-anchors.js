// Your pattern is content to match a part of the text. Pin it down with ^ and $.
function isUsername(text) {
  return /[a-z][a-z0-9_]{2,11}/.test(text);
}
