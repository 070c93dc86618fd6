const list = document.querySelector("#reviews");
const button = document.querySelector("#more");
const problem = document.querySelector("#problem");

function addReview(text) {
  const item = document.createElement("li");
  item.textContent = text;
  list.append(item);
}
