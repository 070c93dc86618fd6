const FULL = "★";
const EMPTY = "☆";
const field = document.querySelector("#score");

field.addEventListener("input", () => {
  const score = Number(field.value);
  let stars = "";
  for (let star = 1; star <= 5; star++) {
    stars += star <= score ? FULL : EMPTY;
  }
  document.querySelector("#stars").textContent = stars;
});
