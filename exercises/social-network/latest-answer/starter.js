const field = document.querySelector("#name");
const note = document.querySelector("#name-note");

field.addEventListener("input", async () => {
  const response = await fetch("/name-free?name=" + encodeURIComponent(field.value));
  const reply = await response.json();
  note.textContent = reply.free ? "That name is free." : "That name is not available.";
});
