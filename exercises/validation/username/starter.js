function isUsername(text) {
  return /[a-z]/.test(text);
}

console.log(isUsername("ada_99"), isUsername("9lives"));
