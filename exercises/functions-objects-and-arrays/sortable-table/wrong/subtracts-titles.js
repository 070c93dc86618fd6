// One title minus another is NaN, so nothing moves. Compare text with localeCompare.
function draw() {
  const rows = books.map((book) => `<tr><td>${book.title}</td><td>${book.pages}</td></tr>`);
  document.querySelector("#rows").innerHTML = rows.join("");
}
document.querySelector("#by-title").addEventListener("click", () => {
  books.sort((a, b) => a.title - b.title);
  draw();
});
document.querySelector("#by-pages").addEventListener("click", () => {
  books.sort((a, b) => b.pages - a.pages);
  draw();
});
draw();
