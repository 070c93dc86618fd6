const inside = (element, tag) => element.getElementsByTagName(tag)[0].textContent;
const readCatalogue = (text) =>
  [...new DOMParser().parseFromString(text, "text/xml").getElementsByTagName("book")].map((book) => ({
    title: inside(book, "title"),
    pence: parseInt(inside(book, "pence"), 10),
    code: book.getAttribute("code"),
  }));
