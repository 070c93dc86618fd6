document.querySelector("#delivery").addEventListener("submit", (event) => {
  const field = document.querySelector("#postcode");
  const text = field.value.replaceAll(" ", "");
  if (!/^[a-z][a-z]?[0-9][a-z0-9]?[0-9][a-z][a-z]$/i.test(text)) {
    document.querySelector("#problem").textContent = "Enter a postcode such as LS1 4AB.";
    return event.preventDefault();
  }
  field.value = (text.slice(0, -3) + " " + text.slice(-3)).toUpperCase();
});
