function countOf(number, one, many) {
  return `${number} ${one}`;
}

console.log(countOf(2, "book"));
