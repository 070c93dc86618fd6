document.querySelector("#seats").addEventListener("click", (event) => {
  event.target.classList.add("mine");
});
