const show = (text) => (document.querySelector("#stock").textContent = text);
document.querySelector("#check").onclick = () => {
  show("Checking...");
  fetch("/books/7")
    .then((response) => response.text())
    .then(JSON.parse)
    .then(({ stock }) => show(stock === 0 ? "Sold out" : stock + " in stock"));
};
