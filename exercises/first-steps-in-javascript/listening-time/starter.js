const field = document.querySelector("#minutes");

field.addEventListener("input", () => {
  const total = Number(field.value);
  document.querySelector("#length").textContent = total;
});
