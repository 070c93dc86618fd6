document.querySelector("#apply").addEventListener("click", () => {
  const field = document.querySelector("#code");
  const typed = field.value;
  field.value = "";
  let line;
  try {
    line = "You save £" + discountFor(typed);
  } catch (problem) {
    line = problem.message;
  }
  document.querySelector("#result").textContent = line;
});
