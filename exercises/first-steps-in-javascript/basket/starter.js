const count = document.querySelector("#count");

document.querySelector("#add").addEventListener("click", () => {
  count.textContent = 1;
});
