// You trim the sender's name to test it, but show it with its spaces. Keep what trim returns.
document.querySelector("#preview").addEventListener("click", () => {
  const to = document.querySelector("#to").value.trim() || "you";
  const typed = document.querySelector("#from").value;
  const from = typed.trim() ? typed : "{{nobody}}";
  document.querySelector("#label").textContent = `To ${to}, from ${from}`;
});
