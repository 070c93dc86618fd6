// There is one full star too many. If you count from 0, star number 3 is the fourth.
const field = document.querySelector("#score");
field.addEventListener("input", () => {
  let stars = "";
  for (let star = 0; star < 5; star++) {
    stars += star <= Number(field.value) ? "★" : "☆";
  }
  document.querySelector("#stars").textContent = stars;
});
