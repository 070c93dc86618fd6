const hours = document.querySelector("#hours");
const request = new XMLHttpRequest();

request.onreadystatechange = function () {
  if (request.readyState === 4) {
    hours.textContent =
      request.status === 200 ? request.responseText : "Please ring us";
  }
};
request.open("GET", "/hours");
request.send();
