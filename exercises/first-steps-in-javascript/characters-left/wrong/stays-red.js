// The class stays after the headline is shortened. Remove it when the text fits.
const headline = document.querySelector("#headline");
const note = document.querySelector("#left");
headline.addEventListener("input", () => {
  const left = 40 - headline.value.length;
  note.textContent = left >= 0 ? `${left} left` : `${-left} too many`;
  if (left < 0) note.classList.add("over");
});
