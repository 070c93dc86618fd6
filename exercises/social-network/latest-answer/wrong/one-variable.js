// All calls share that one variable, so it always holds the latest text. Declare it inside the listener.
const field = document.querySelector("#name");
const note = document.querySelector("#name-note");

let name;
field.addEventListener("input", async () => {
  name = field.value;
  note.textContent = "";
  const response = await fetch("/name-free?name=" + encodeURIComponent(name));
  const reply = await response.json();
  if (field.value === name) {
    note.textContent = reply.free ? "That name is free." : "That name is not available.";
  }
});
