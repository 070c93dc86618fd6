function summary(lines) {
  let pence = 0;
  let copies = 0;
  for (let i = 0; i < lines.length; i++) {
    pence += lines[i].copies * lines[i].pence;
    copies += lines[i].copies;
  }
  return { pence, copies };
}
