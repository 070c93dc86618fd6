function toPence(text) {
  const parts = text.match(/^(\d+)$/);
  return parts[1];
}

console.log(toPence("12"));
