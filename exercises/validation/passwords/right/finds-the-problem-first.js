function problemWith(first, second) {
  if (!/^.{10,}$/.test(first)) return "Use at least 10 characters.";
  return first === second ? "" : "The passwords differ.";
}
document.querySelector("form").addEventListener("submit", (event) => {
  const message = problemWith(document.querySelector("#password").value, document.querySelector("#again").value);
  document.querySelector("#problem").textContent = message;
  if (message) event.preventDefault();
});
