function show(list) {
  const body = document.getElementById("rows");
  body.textContent = "";
  for (const book of list) {
    const row = body.insertRow();
    row.insertCell().textContent = book.title;
    row.insertCell().textContent = book.pages;
  }
}
const byTitle = (a, b) => (a.title.toLowerCase() < b.title.toLowerCase() ? -1 : 1);
document.getElementById("by-title").onclick = () => show(books.toSorted(byTitle));
document.getElementById("by-pages").onclick = () => show(books.toSorted((a, b) => a.pages - b.pages).reverse());
show(books);
