// A click between the seats has #seats itself as its target. Check that the target is a button.
document.querySelector("#seats").addEventListener("click", (event) => {
  const seat = event.target;
  if (seat.id !== "stage" && !seat.matches(".taken")) {
    for (const old of document.querySelectorAll(".mine")) {
      old.classList.remove("mine");
    }
    seat.classList.add("mine");
  }
});
