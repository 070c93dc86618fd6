let chosen = null;
for (const seat of document.querySelectorAll("#seats button:not(.taken)")) {
  seat.addEventListener("click", () => {
    if (chosen) chosen.className = "";
    chosen = seat;
    seat.className = "mine";
  });
}
