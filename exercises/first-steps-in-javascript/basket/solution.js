const count = document.querySelector("#count");
let books = 0;

document.querySelector("#add").addEventListener("click", () => {
  books = books + 1;
  count.textContent = books;
});

document.querySelector("#remove").addEventListener("click", () => {
  if (books > 0) {
    books = books - 1;
    count.textContent = books;
  }
});
