// What has been typed into a field is its value. Its textContent is always empty.
const headline = document.querySelector("#headline");
const note = document.querySelector("#left");

headline.addEventListener("input", () => {
  const left = 40 - headline.textContent.length;
  if (left >= 0) {
    note.textContent = `${left} left`;
    note.classList.remove("over");
  } else {
    note.textContent = `${-left} too many`;
    note.classList.add("over");
  }
});
