document.querySelector("#seats").addEventListener("pointerdown", (event) => {
  const seat = event.target;
  if (seat.matches("button") && !seat.matches(".taken")) {
    for (const old of document.querySelectorAll(".mine")) {
      old.classList.remove("mine");
    }
    seat.classList.add("mine");
  }
});
