// The dot belongs only in a selector. classList takes the bare name, "over".
const headline = document.querySelector("#headline");
const note = document.querySelector("#left");

headline.addEventListener("input", () => {
  const left = 40 - headline.value.length;
  if (left >= 0) {
    note.textContent = `${left} left`;
    note.classList.remove(".over");
  } else {
    note.textContent = `${-left} too many`;
    note.classList.add(".over");
  }
});
