function readCatalogue(text) {
  const xml = new DOMParser().parseFromString(text, "application/xml");
  const books = [];
  for (const book of xml.querySelectorAll("book")) {
    books.push({
      code: book.getAttribute("code"),
      title: book.querySelector("title").textContent,
      pence: Number(book.querySelector("pence").textContent),
    });
  }
  return books;
}
