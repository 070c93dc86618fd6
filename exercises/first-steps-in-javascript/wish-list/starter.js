const field = document.querySelector("#title");
const list = document.querySelector("#wishes");

document.querySelector("#add").addEventListener("click", () => {
  console.log(field.value);
});
