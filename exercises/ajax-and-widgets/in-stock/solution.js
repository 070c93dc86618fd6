const line = document.querySelector("#stock");

document.querySelector("#check").addEventListener("click", async () => {
  line.textContent = "Checking...";
  const response = await fetch("/books/7");
  const book = await response.json();
  line.textContent = book.stock > 0 ? `${book.stock} in stock` : "Sold out";
});
