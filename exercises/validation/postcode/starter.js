const field = document.querySelector("#postcode");

document.querySelector("#delivery").addEventListener("submit", (event) => {
  console.log(field.value);
});
