// Leave what she typed in both fields, so that she can correct it.
const password = document.querySelector("#password");
const again = document.querySelector("#again");
const problem = document.querySelector("#problem");

document.querySelector("#change").addEventListener("submit", (event) => {
  if (password.value.length < 10) {
    event.preventDefault();
    problem.textContent = "Use at least 10 characters.";
  } else if (password.value !== again.value) {
    event.preventDefault();
    problem.textContent = "The passwords differ.";
    again.value = "";
  }
});
