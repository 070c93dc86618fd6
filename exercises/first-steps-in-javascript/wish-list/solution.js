const field = document.querySelector("#title");
const list = document.querySelector("#wishes");

document.querySelector("#add").addEventListener("click", () => {
  if (field.value.trim()) {
    const item = document.createElement("li");
    item.textContent = field.value;
    list.append(item);
    field.value = "";
  }
});
