const code = document.querySelector("#code");
const result = document.querySelector("#result");

document.querySelector("#apply").addEventListener("click", () => {
  result.textContent = `You save £${discountFor(code.value)}`;
});
