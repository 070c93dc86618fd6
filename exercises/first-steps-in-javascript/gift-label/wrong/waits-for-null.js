// An empty field holds "", which is neither null nor undefined. Test for the empty string, or use ||.
document.querySelector("#preview").addEventListener("click", () => {
  const to = document.querySelector("#to").value.trim() ?? "you";
  const from = document.querySelector("#from").value.trim() ?? "{{nobody}}";
  document.querySelector("#label").textContent = `To ${to}, from ${from}`;
});
