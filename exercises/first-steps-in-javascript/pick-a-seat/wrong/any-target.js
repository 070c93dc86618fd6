// Clicks bubble up from everything inside #seats, not only from buttons. Check that the target is a button.
document.querySelector("#seats").addEventListener("click", (event) => {
  if (!event.target.matches(".taken")) {
    for (const old of document.querySelectorAll(".mine")) old.classList.remove("mine");
    event.target.classList.add("mine");
  }
});
