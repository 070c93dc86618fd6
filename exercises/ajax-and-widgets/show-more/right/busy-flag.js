let shown = 1;
let busy = false;
document.querySelector("#more").addEventListener("click", async () => {
  if (busy) return;
  busy = true;
  document.querySelector("#problem").textContent = "";
  const batch = await fetch("/reviews?" + new URLSearchParams({ page: shown + 1 }))
    .then((response) => (response.ok ? response.json() : null))
    .catch(() => null);
  busy = false;
  if (!batch) {
    document.querySelector("#problem").textContent = "Try again";
    return;
  }
  shown++;
  for (const text of batch.reviews) {
    document.querySelector("#reviews").appendChild(document.createElement("li")).textContent = text;
  }
  if (!batch.more) document.querySelector("#more").remove();
});
