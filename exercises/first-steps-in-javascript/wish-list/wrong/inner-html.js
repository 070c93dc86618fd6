// The title is being read as HTML. Give it to the new element as textContent.
const field = document.querySelector("#title");
document.querySelector("#add").addEventListener("click", () => {
  if (field.value.trim()) {
    document.querySelector("#wishes").innerHTML += `<li>${field.value}</li>`;
    field.value = "";
  }
});
