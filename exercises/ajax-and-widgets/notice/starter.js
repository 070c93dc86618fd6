const notice = document.querySelector("#notice");

document.querySelector("#save").addEventListener("click", () => {
  notice.hidden = false;
});
