// Two titles can start with the same letter. Compare the whole titles.
function rowFor(book) {
  const row = document.createElement("tr");
  for (const value of [book.title, book.pages]) {
    const cell = document.createElement("td");
    cell.textContent = value;
    row.append(cell);
  }
  return row;
}

function draw() {
  document.querySelector("#rows").replaceChildren(...books.map(rowFor));
}

document.querySelector("#by-title").addEventListener("click", () => {
  books.sort((a, b) => a.title[0].localeCompare(b.title[0]));
  draw();
});

document.querySelector("#by-pages").addEventListener("click", () => {
  books.sort((a, b) => b.pages - a.pages);
  draw();
});

draw();
