// innerHTML reads a name as HTML. Use textContent.
document.querySelector("#preview").addEventListener("click", () => {
  const to = document.querySelector("#to").value.trim() || "you";
  const from = document.querySelector("#from").value.trim() || "{{nobody}}";
  document.querySelector("#label").innerHTML = `To ${to}, from ${from}`;
});
