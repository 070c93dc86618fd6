const field = document.querySelector("#score");
field.addEventListener("input", () => {
  document.querySelector("#stars").textContent = "★".repeat(Number(field.value)).padEnd(5, "☆");
});
