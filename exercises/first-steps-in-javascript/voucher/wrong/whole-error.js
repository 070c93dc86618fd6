// You show the whole error, which begins with its name. The customer needs only its message.
const code = document.querySelector("#code");
const result = document.querySelector("#result");
document.querySelector("#apply").addEventListener("click", () => {
  try {
    result.textContent = `You save £${discountFor(code.value)}`;
  } catch (error) {
    result.textContent = error;
  }
  code.value = "";
});
