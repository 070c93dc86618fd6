document.querySelector("#preview").addEventListener("click", () => {
  let to = document.querySelector("#to").value.trim();
  let from = document.querySelector("#from").value.trim();
  if (to === "") to = "you";
  if (from.length === 0) from = "{{nobody}}";
  document.querySelector("#label").textContent = "To " + to + ", from " + from;
});
