// Only the reply's more says whether there is another page.
const list = document.querySelector("#reviews");
const button = document.querySelector("#more");
const problem = document.querySelector("#problem");
let next = 2;

function addReview(text) {
  const item = document.createElement("li");
  item.textContent = text;
  list.append(item);
}

button.addEventListener("click", async () => {
  button.disabled = true;
  problem.textContent = "";
  try {
    const response = await fetch(`/reviews?page=${next}`);
    if (!response.ok) {
      throw new Error(`Status ${response.status}`);
    }
    const batch = await response.json();
    batch.reviews.forEach(addReview);
    button.hidden = !batch.more || batch.reviews.length === 0;
    next++;
  } catch (error) {
    problem.textContent = "Try again";
  } finally {
    button.disabled = false;
  }
});
