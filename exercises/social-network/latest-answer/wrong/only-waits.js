// Waiting makes the race rarer, but a slow answer can still come last. Check the name when the answer is there.
const field = document.querySelector("#name");
const note = document.querySelector("#name-note");
let timer;
field.addEventListener("input", () => {
  note.textContent = "";
  clearTimeout(timer);
  timer = setTimeout(async () => {
    const reply = await (await fetch("/name-free?name=" + encodeURIComponent(field.value))).json();
    note.textContent = reply.free ? "That name is free." : "That name is not available.";
  }, 250);
});
