// The count can go below zero. Take a book out only if there is one.
const count = document.querySelector("#count");
let books = 0;
document.querySelector("#add").addEventListener("click", () => (count.textContent = ++books));
document.querySelector("#remove").addEventListener("click", () => (count.textContent = --books));
