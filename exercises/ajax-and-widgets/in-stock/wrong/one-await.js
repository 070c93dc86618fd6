// response.json() gives a promise too, and a promise has no stock. Await it.
const line = document.querySelector("#stock");
document.querySelector("#check").addEventListener("click", async () => {
  line.textContent = "Checking...";
  const response = await fetch("/books/7");
  const book = response.json();
  line.textContent = book.stock > 0 ? `${book.stock} in stock` : "Sold out";
});
