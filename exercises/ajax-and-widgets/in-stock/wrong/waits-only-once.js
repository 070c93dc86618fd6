// After the first reply, a click leaves the old number showing. Set the waiting message at every click.
const line = document.querySelector("#stock");
document.querySelector("#check").addEventListener("click", async () => {
  line.textContent ||= "Checking...";
  const book = await (await fetch("/books/7")).json();
  line.textContent = book.stock > 0 ? `${book.stock} in stock` : "Sold out";
});
