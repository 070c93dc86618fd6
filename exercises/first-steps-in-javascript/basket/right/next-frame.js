let books = 0;
function change(by) {
  books = Math.max(0, books + by);
  requestAnimationFrame(() => {
    const count = document.querySelector("#count");
    count.textContent = books;
    count.animate([{ opacity: 0 }, { opacity: 1 }], 200);
  });
}
document.querySelector("#add").addEventListener("click", () => change(1));
document.querySelector("#remove").addEventListener("click", () => change(-1));
