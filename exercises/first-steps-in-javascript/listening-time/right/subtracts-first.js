const field = document.querySelector("#minutes");
field.addEventListener("input", () => {
  const rest = field.value % 60;
  document.querySelector("#length").textContent = (field.value - rest) / 60 + " h " + rest + " min";
});
