function summary(lines) {
  const total = { copies: 0, pence: 0 };
  for (const line of lines) {
    total.copies += line.copies;
    total.pence += line.pence * line.copies;
  }
  return total;
}
