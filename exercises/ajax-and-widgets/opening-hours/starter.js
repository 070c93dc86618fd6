const hours = document.querySelector("#hours");
const request = new XMLHttpRequest();

request.onreadystatechange = function () {
  if (request.readyState === 4 && request.status === 200) {
    hours.textContent = request.responseText;
  }
};
request.open("GET", "/hours");
request.send();
