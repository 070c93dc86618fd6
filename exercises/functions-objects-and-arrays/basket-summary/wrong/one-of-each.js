// A line's pence is the price of one copy. Multiply it by the copies.
function summary(lines) {
  const total = { copies: 0, pence: 0 };
  for (const line of lines) {
    total.copies += line.copies;
    total.pence += line.pence;
  }
  return total;
}
