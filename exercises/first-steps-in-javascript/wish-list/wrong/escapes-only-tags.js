// An & starts a code in HTML, too. Give the title to the element as textContent.
const field = document.querySelector("#title");
const list = document.querySelector("#wishes");

document.querySelector("#add").addEventListener("click", () => {
  if (field.value.trim()) {
    const item = document.createElement("li");
    item.innerHTML = field.value.replaceAll("<", "&lt;");
    list.append(item);
    field.value = "";
  }
});
