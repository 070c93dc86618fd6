const field = document.querySelector("#minutes");

field.addEventListener("input", () => {
  const total = Number(field.value);
  const hours = Math.floor(total / 60);
  const minutes = total % 60;
  document.querySelector("#length").textContent = `${hours} h ${minutes} min`;
});
