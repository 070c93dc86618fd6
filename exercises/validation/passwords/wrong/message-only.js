// You show the message, but the form is still sent. Call event.preventDefault() when there is a problem.
document.querySelector("#change").addEventListener("submit", () => {
  const password = document.querySelector("#password").value;
  const problem = document.querySelector("#problem");
  if (password.length < 10) {
    problem.textContent = "Use at least 10 characters.";
  } else if (password !== document.querySelector("#again").value) {
    problem.textContent = "The passwords differ.";
  }
});
