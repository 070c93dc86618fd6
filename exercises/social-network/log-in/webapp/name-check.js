const field = document.querySelector("#name");
const note = document.querySelector("#name-note");

field.addEventListener("input", async () => {
  const name = field.value;
  note.textContent = "";
  const response = await fetch("/name-free?name=" + encodeURIComponent(name));
  const reply = await response.json();
  if (field.value === name) {
    note.textContent = reply.free ? "That name is free." : "That name is not available.";
  }
});
