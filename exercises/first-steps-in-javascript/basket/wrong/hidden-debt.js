// The page stops at 0, but your variable goes on down. Keep the variable itself from going below zero.
const count = document.querySelector("#count");
let books = 0;
document.querySelector("#add").addEventListener("click", () => (count.textContent = ++books));
document.querySelector("#remove").addEventListener("click", () => (count.textContent = Math.max(0, --books)));
