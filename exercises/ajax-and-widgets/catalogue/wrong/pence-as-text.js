// Every value in XML is text. Convert the pence with Number.
function readCatalogue(text) {
  const books = [];
  for (const book of new DOMParser().parseFromString(text, "application/xml").querySelectorAll("book")) {
    books.push({
      code: book.getAttribute("code"),
      title: book.querySelector("title").textContent,
      pence: book.querySelector("pence").textContent,
    });
  }
  return books;
}
