document.querySelector("#headline").addEventListener("input", (event) => {
  const length = event.target.value.length;
  const note = document.querySelector("#left");
  note.className = length > 40 ? "over" : "";
  note.textContent = Math.abs(40 - length) + (length > 40 ? " too many" : " left");
});
