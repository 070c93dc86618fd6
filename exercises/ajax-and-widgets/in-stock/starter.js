const line = document.querySelector("#stock");

document.querySelector("#check").addEventListener("click", () => {
  line.textContent = "Checking...";
});
