// After a failure, you ask for the page after the one that failed. Move the number on only when a page has arrived.
const button = document.querySelector("#more");
const problem = document.querySelector("#problem");
let shown = 1;
button.addEventListener("click", async () => {
  button.disabled = true;
  problem.textContent = "";
  shown++;
  try {
    const response = await fetch(`/reviews?page=${shown}`);
    if (!response.ok) throw new Error("Refused");
    const batch = await response.json();
    for (const text of batch.reviews) {
      const item = document.createElement("li");
      item.textContent = text;
      document.querySelector("#reviews").append(item);
    }
    button.hidden = !batch.more;
  } catch (error) {
    problem.textContent = "Try again";
  }
  button.disabled = false;
});
