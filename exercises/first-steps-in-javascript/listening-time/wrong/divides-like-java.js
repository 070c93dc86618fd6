// Division keeps its fraction in JavaScript. Round the hours down with Math.floor.
const field = document.querySelector("#minutes");
field.addEventListener("input", () => {
  const total = Number(field.value);
  document.querySelector("#length").textContent = `${total / 60} h ${total % 60} min`;
});
