// Your else also runs while the request is still under way. Do nothing until readyState is 4.
const hours = document.querySelector("#hours");
const request = new XMLHttpRequest();
request.onreadystatechange = function () {
  if (request.readyState === 4 && request.status === 200) {
    hours.textContent = request.responseText;
  } else {
    hours.textContent = "Please ring us";
  }
};
request.open("GET", "/hours");
request.send();
