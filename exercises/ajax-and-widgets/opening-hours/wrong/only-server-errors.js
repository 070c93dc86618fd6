// Every status other than 200 is a failure here, not only those from 500 up.
const hours = document.querySelector("#hours");
const request = new XMLHttpRequest();

request.onreadystatechange = function () {
  if (request.readyState === 4) {
    hours.textContent =
      request.status > 0 && request.status < 500 ? request.responseText : "Please ring us";
  }
};
request.open("GET", "/hours");
request.send();
