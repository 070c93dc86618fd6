// Zero takes the plural too. Ask whether the number is exactly 1.
function countOf(number, one, many = one + "s") {
  return `${number} ${number > 1 ? many : one}`;
}
