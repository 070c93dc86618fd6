const own = document.querySelector("#own");
const gifts = document.querySelector("#gifts");

own.addEventListener("input", () => {
  console.log(own.value);
});
