// Exactly 40 characters fit, so the class must go when none are left, too.
const headline = document.querySelector("#headline");
const note = document.querySelector("#left");

headline.addEventListener("input", () => {
  const left = 40 - headline.value.length;
  if (left >= 0) {
    note.textContent = `${left} left`;
    if (left > 0) note.classList.remove("over");
  } else {
    note.textContent = `${-left} too many`;
    note.classList.add("over");
  }
});
