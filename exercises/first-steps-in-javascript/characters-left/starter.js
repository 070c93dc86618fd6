const headline = document.querySelector("#headline");
const note = document.querySelector("#left");
