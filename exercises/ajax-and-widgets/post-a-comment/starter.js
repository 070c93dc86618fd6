const field = document.querySelector("#text");
const line = document.querySelector("#status");

document.querySelector("#comment").addEventListener("submit", (event) => {
  event.preventDefault();
});
