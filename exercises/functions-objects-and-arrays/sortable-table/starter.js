function rowFor(book) {
  const row = document.createElement("tr");
  for (const value of [book.title, book.pages]) {
    const cell = document.createElement("td");
    cell.textContent = value;
    row.append(cell);
  }
  return row;
}
