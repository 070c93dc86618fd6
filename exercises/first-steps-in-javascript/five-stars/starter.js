const FULL = "★";
const EMPTY = "☆";
const field = document.querySelector("#score");

field.addEventListener("input", () => {
  document.querySelector("#stars").textContent = FULL;
});
