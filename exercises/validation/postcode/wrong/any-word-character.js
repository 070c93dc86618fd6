// \w also matches an underscore. List the letters and digits yourself.
const field = document.querySelector("#postcode");

document.querySelector("#delivery").addEventListener("submit", (event) => {
  const tidy = field.value.toUpperCase().replace(/\s/g, "");
  const halves = tidy.match(/^([A-Z]{1,2}\d\w?)(\d[A-Z]{2})$/);
  if (halves) {
    field.value = `${halves[1]} ${halves[2]}`;
  } else {
    event.preventDefault();
    document.querySelector("#problem").textContent =
      "Enter a postcode such as LS1 4AB.";
  }
});
